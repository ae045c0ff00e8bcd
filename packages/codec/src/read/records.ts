import type { LogRecord } from "@logweave/core";
import type { Damage } from "./damage.ts";
import { createDecoder } from "./decoder.ts";

export interface ReadOptions {
  /** Hears of each stretch that was skipped. Without it, the first is thrown after all that can be read. */
  onDamage?(damage: Damage): void;
}

const PIECE = 1 << 16;

/** The records of a binary log, from its bytes or from a stream of them, such as `createReadStream(file)`. */
export async function* readRecords(
  input: Uint8Array | Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
  options: ReadOptions = {},
): AsyncGenerator<LogRecord, void> {
  const ready: LogRecord[] = [];
  let first: Damage | undefined;
  const decoder = createDecoder({
    onRecord: (record) => ready.push(record),
    onDamage(damage) {
      if (options.onDamage) options.onDamage(damage);
      else first ??= damage;
    },
  });
  for await (const bytes of ArrayBuffer.isView(input) ? [input] : input) {
    if (!ArrayBuffer.isView(bytes))
      throw new TypeError("readRecords takes bytes: open the file with no encoding");
    for (let start = 0; start < bytes.length; start += PIECE) {
      decoder.push(bytes.subarray(start, start + PIECE));
      yield* ready.splice(0);
    }
  }
  decoder.end();
  yield* ready;
  if (first) throw new Error(first.message, { cause: first });
}
