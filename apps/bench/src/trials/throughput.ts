import { createInterface } from "node:readline";
import { nextTurn, startTrial } from "../trial.ts";

const RECORDS_A_TURN = 2000;

const { session, step, milliseconds, report } = await startTrial();
let count = 0;

function burst(from: number): void {
  for (let index = from; index < from + RECORDS_A_TURN; index++) step(index);
}

/** Returns how long it took. */
async function logFor(duration: number): Promise<number> {
  const start = performance.now();
  for (; performance.now() - start < duration; count += RECORDS_A_TURN) {
    burst(count);
    await nextTurn();
    await session.catchUp?.();
  }
  return performance.now() - start;
}

await logFor(milliseconds);
const warm = count;
let elapsed = 0;

// Each line of input is the length of a slice of time in which this process has the machine to itself.
console.log("ready");
for await (const line of createInterface(process.stdin)) {
  elapsed += await logFor(Number(line));
  console.log("ready");
}

const closing = performance.now();
await session.finish();
elapsed += performance.now() - closing;
await report(count, { nanoseconds: (elapsed * 1e6) / (count - warm) });
