import { startTrial } from "../trial.ts";

const { session, step, milliseconds, report } = await startTrial();
let count = 0;

/** One record in each turn of the event loop, so that nothing can be batched. */
function logFor(duration: number): Promise<void> {
  const end = performance.now() + duration;
  return new Promise((resolve) => {
    const turn = (): void => {
      step(count++);
      setImmediate(count % 256 === 0 && performance.now() > end ? () => resolve() : turn);
    };
    turn();
  });
}

await logFor(milliseconds);
const warm = count;
const start = performance.now();
await logFor(milliseconds);
await session.finish();
await report(count, { nanoseconds: ((performance.now() - start) * 1e6) / (count - warm) });
