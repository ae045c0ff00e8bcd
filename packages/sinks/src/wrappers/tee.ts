import type { Sink } from "@logweave/core";
import { checkSink } from "../options.ts";
import { all, type Outcome, wrap, writeTo } from "./forward.ts";

/** Writes each record to all of the sinks, in order. One that fails keeps nothing from the others. */
export function teeSink(...sinks: Sink[]): Sink {
  for (const sink of sinks) checkSink("teeSink", sink);
  return wrap(sinks, {
    write(record) {
      let pending: Outcome | undefined;
      for (const sink of sinks) {
        const outcome = writeTo(sink, record);
        if (outcome !== undefined) pending = all([pending, outcome]);
      }
      return pending;
    },
  });
}
