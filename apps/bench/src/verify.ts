import { createReadStream } from "node:fs";
import { createDecoder } from "@logweave/codec";
import type { Entrant } from "./entrants.ts";

/** Throws unless the file holds exactly `expected` records. A fast logger that drops some has not won. */
export async function verifyOutput(file: string, output: Entrant["output"], expected: number): Promise<void> {
  if (output === "none") return;
  const found = output === "binary" ? await countBinary(file) : await countLines(file);
  if (found !== expected) throw new Error(`${expected} records were logged, and the file has ${found}`);
}

async function countBinary(file: string): Promise<number> {
  let count = 0;
  const decoder = createDecoder({
    onRecord: () => count++,
    onDamage(damage) {
      throw new Error(damage.message);
    },
  });
  for await (const bytes of createReadStream(file)) decoder.push(bytes);
  decoder.end();
  return count;
}

/** Counts whole lines that are not indented, as those of a stack trace are. */
async function countLines(file: string): Promise<number> {
  let count = 0;
  let first: number | undefined;
  for await (const bytes of createReadStream(file, { highWaterMark: 1 << 20 }) as AsyncIterable<Buffer>) {
    for (let start = 0; start < bytes.length; ) {
      first ??= bytes[start];
      const end = bytes.indexOf(0x0a, start);
      if (end < 0) break;
      if (first !== 0x20) count++;
      first = undefined;
      start = end + 1;
    }
  }
  return count;
}
