import { runInSlices } from "../slices.ts";
import { startTrial } from "../trial.ts";

const TURNS = 256;

const { session, step, milliseconds, report } = await startTrial();
let count = 0;

/** One record in each turn of the event loop, so that nothing can be batched. */
function someTurns(): Promise<number> {
  return new Promise((resolve) => {
    const turn = (): void => {
      step(count++);
      setImmediate(count % TURNS === 0 ? () => resolve(TURNS) : turn);
    };
    turn();
  });
}

const nanoseconds = await runInSlices(milliseconds, someTurns, session.finish);
await report(count, { nanoseconds });
