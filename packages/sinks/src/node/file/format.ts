import { fs } from "../builtins.ts";
import { statIfThere } from "./open-file.ts";

/** Whether a file's first bytes show that it is of the other kind than this format writes. */
const CLASHES: Readonly<Record<string, RegExp>> = {
  binary: /^[ -~]{16}/,
  text: /^\xf8LWB/,
  json: /^\xf8LWB/,
};

/** A reader tells the format from the start of a file, and would miss what follows in another. */
export function checkFormat(path: string, format: string): void {
  if (!CLASHES[format]?.test(startOf(path))) return;
  const held = format === "binary" ? "lines of text" : "a binary log";
  throw new Error(`Cannot append ${format} to ${path}, which holds ${held}: move it, or choose another name`);
}

function startOf(path: string): string {
  if (!statIfThere(path)?.isFile()) return "";
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(path, "r");
    const bytes = Buffer.alloc(16);
    return bytes.toString("latin1", 0, fs.readSync(descriptor, bytes, 0, bytes.length, 0));
  } catch {
    // It may be ours to write and not to read.
    return "";
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}
