import { Level, type LogRecord, type Sink } from "@logweave/core";
import { checkSink } from "../options.ts";
import { wrap } from "./forward.ts";
import { levelTest } from "./level-test.ts";

/**
 * Passes on the records that a function accepts, or that a mask expression such as `"warn"` does.
 * A mask also passes `Level.always`, and the copies that `Level.stderr` and `Level.syslog` mean for this sink.
 */
export function filterSink(sink: Sink, condition: string | ((record: LogRecord) => boolean)): Sink {
  checkSink("filterSink", sink);
  const accepts = typeof condition === "function" ? condition : byMask(sink, condition);
  return wrap([sink], { write: (record) => (accepts(record) ? sink.write(record) : undefined) });
}

function byMask(sink: Sink, expression: string): (record: LogRecord) => boolean {
  const passes = levelTest("filterSink condition", expression);
  const flags = Level.always | (sink.role ? Level[sink.role] : 0);
  return (record) => (record.level & flags) !== 0 || passes(record);
}
