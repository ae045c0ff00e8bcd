const BURST = 100_000;

/** Nanoseconds a call, after as long again to warm up. */
export function timeOffCalls(milliseconds: number, call: (index: number) => void): number {
  const burst = (): void => {
    for (let index = 0; index < BURST; index++) call(index);
  };
  const run = (): number => {
    const start = performance.now();
    let count = 0;
    for (; performance.now() - start < milliseconds; count += BURST) burst();
    return ((performance.now() - start) * 1e6) / count;
  };
  run();
  return run();
}
