import type { AnyLogger } from "../entrants.ts";
import { startTrial } from "../trial.ts";
import { timeOffCalls } from "../workload/off.ts";

const { session, milliseconds, report } = await startTrial();
// Several loggers in turn, so that the optimiser cannot lift the test out of the loop.
const loggers = ["/a", "/b", "/c", "/d"].map((path) => session.logger(path));

const nanoseconds = await timeOffCalls(milliseconds, (index) =>
  (loggers[index & 3] as AnyLogger).debug("order %d is %s", index, "open"),
);
await session.finish();
await report(0, { nanoseconds });
