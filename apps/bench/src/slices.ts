import { createInterface } from "node:readline";

/**
 * The side of a race that runs in an entrant's process. `work` does a little, and says how many calls that
 * was. Returns the nanoseconds that a call took, with the time of `finish` included.
 */
export async function runInSlices(
  warmUp: number,
  work: () => number | Promise<number>,
  finish: () => Promise<void>,
): Promise<number> {
  let calls = 0;
  const workFor = async (duration: number): Promise<number> => {
    const start = performance.now();
    while (performance.now() - start < duration) calls += await work();
    return performance.now() - start;
  };
  await workFor(warmUp);
  calls = 0;
  let elapsed = 0;

  // Each line of input is the length of a slice of time in which this process has the machine to itself.
  console.log("ready");
  for await (const line of createInterface(process.stdin)) {
    elapsed += await workFor(Number(line));
    console.log("ready");
  }
  const closing = performance.now();
  await finish();
  return ((elapsed + performance.now() - closing) * 1e6) / calls;
}
