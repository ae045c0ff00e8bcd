import { ByteBuffer, consoleMethod, type Encoder, type Sink, writeToConsole } from "@logweave/core";

/** Prints each record with the console method for its severity, in the encoder's format if there is one. */
export function consoleSink(encoder?: Encoder): Sink {
  if (!encoder) return { write: (record) => writeToConsole(record) };
  const out = new ByteBuffer(1024);
  const writer = encoder.open(out);
  const utf8 = new TextDecoder();
  return {
    wantsSource: encoder.wantsSource,
    write(record) {
      out.clear();
      writer.write(record);
      console[consoleMethod(record)](utf8.decode(out.contents()).replace(/\n$/, ""));
    },
  };
}
