import { runInSlices } from "../slices.ts";

const BURST = 10_000;

/** Takes part in a race with a call that should write nothing, and returns the nanoseconds that one took. */
export function timeOffCalls(warmUp: number, call: (index: number) => void): Promise<number> {
  const burst = (): number => {
    for (let index = 0; index < BURST; index++) call(index);
    return BURST;
  };
  return runInSlices(warmUp, burst, async () => {});
}
