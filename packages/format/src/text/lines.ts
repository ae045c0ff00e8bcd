import type { Layout } from "@logweave/core";
import { escapeLine } from "./escape.ts";

/** The escaped lines of a message. A line end after the last one, a habit from C, makes no empty line. */
export function messageLines(message: string, split: Layout["split"]): string[] {
  const lines = message.replace(/\r?\n$/, "").split(/\r?\n/);
  return (split ? lines.flatMap((line) => splitLine(line, split.width, split.after ?? " ")) : lines).map(
    escapeLine,
  );
}

/** Breaks after the last separator that fits. A stretch with none runs on to the next, and is never cut. */
function splitLine(line: string, width: number, separators: string): string[] {
  const lines: string[] = [];
  let start = 0;
  let lastBreak = 0;
  let position = 0;
  for (const character of line) {
    position += character.length;
    if (position - start > width && lastBreak > start) {
      lines.push(line.slice(start, lastBreak));
      start = lastBreak;
    }
    if (separators.includes(character)) lastBreak = position;
  }
  lines.push(line.slice(start));
  return lines;
}
