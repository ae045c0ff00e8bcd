import { consoleMethod, type Encoder, type Sink, writeToConsole } from "@logweave/core";
import { textOf } from "./text-of.ts";

/** Prints each record with the console method for its severity, in the encoder's format if there is one. */
export function consoleSink(encoder?: Encoder): Sink {
  if (!encoder) return { write: (record) => writeToConsole(record) };
  const text = textOf("consoleSink", encoder);
  return {
    write: (record) => console[consoleMethod(record)](text(record)),
    wantsSource: encoder.wantsSource,
  };
}
