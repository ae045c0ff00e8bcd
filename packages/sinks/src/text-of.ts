import { ByteBuffer, type Encoder, type LogRecord } from "@logweave/core";

/** Gives a function that encodes one record to a string, with no line end. */
export function textOf(maker: string, encoder: Encoder): (record: LogRecord) => string {
  if (typeof encoder.open !== "function" || encoder.format === "binary")
    throw new TypeError(`${maker} takes an encoder of text, such as textEncoder() or jsonEncoder()`);
  const out = new ByteBuffer(1024);
  const writer = encoder.open(out);
  const utf8 = new TextDecoder();
  return (record) => {
    out.clear();
    writer.write(record);
    return utf8.decode(out.contents()).replace(/\n$/, "");
  };
}
