import { nextTurn, startTrial } from "../trial.ts";

const RECORDS_A_TURN = 2000;

const { session, step, milliseconds, report } = await startTrial();
let count = 0;

function burst(from: number): void {
  for (let index = from; index < from + RECORDS_A_TURN; index++) step(index);
}

async function logFor(duration: number): Promise<void> {
  for (const end = performance.now() + duration; performance.now() < end; count += RECORDS_A_TURN) {
    burst(count);
    await nextTurn();
    await session.catchUp?.();
  }
}

await logFor(milliseconds);
const warm = count;
const start = performance.now();
await logFor(milliseconds);
await session.finish();
await report(count, { nanoseconds: ((performance.now() - start) * 1e6) / (count - warm) });
