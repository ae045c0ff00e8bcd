import { runInSlices } from "../slices.ts";
import { nextTurn, startTrial } from "../trial.ts";

const RECORDS_A_TURN = 2000;

const { session, step, milliseconds, report } = await startTrial();
let count = 0;

function burst(from: number): void {
  for (let index = from; index < from + RECORDS_A_TURN; index++) step(index);
}

async function turn(): Promise<number> {
  burst(count);
  count += RECORDS_A_TURN;
  await nextTurn();
  await session.catchUp?.();
  return RECORDS_A_TURN;
}

const nanoseconds = await runInSlices(milliseconds, turn, session.finish);
await report(count, { nanoseconds });
