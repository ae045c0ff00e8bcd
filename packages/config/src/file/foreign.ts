import { didYouMean, SEVERITIES } from "@logweave/levels";
import { resemblesOption } from "./options.ts";
import { isMask } from "./rule.ts";
import { CONTROL, readStatement, splitLines } from "./syntax.ts";

/** One line that could only be ours outweighs this many that make no sense. */
const UNMISTAKABLE = 8;

/**
 * Whether a text is plainly another program's. A file of ours that is all typing mistakes is not: its
 * author is waiting for it to work, and must hear why it does not.
 */
export function isForeign(text: string): boolean {
  const lines = splitLines(text.slice(0, 1 << 16));
  return lines.reduce((sum, line) => sum + evidence(line.text), 0) < 0;
}

/** Above 0 for ours, below for another's. */
function evidence(line: string): number {
  const statement = readStatement(line);
  if (statement.kind === "blank") return 0;
  if (CONTROL.test(line)) return -2;
  if (statement.kind === "section") return statement.name ? 0 : -1;
  if (statement.kind === "options") {
    const words = statement.text.match(/[\w-]+/g) ?? [];
    return words.slice(0, 2).some(resemblesOption) ? UNMISTAKABLE : -1;
  }
  const { pattern, expression } = statement;
  if (/^\+?[/~*]/.test(pattern)) {
    const level = `${pattern} ${expression}`.trim().split(/[\s=:]+/);
    if (level.length === 2 && /^[+-]?[a-z][\w,+-]*$/i.test(level[1] as string)) return UNMISTAKABLE;
    return resemblesMask(expression) ? UNMISTAKABLE : -1;
  }
  if (isMask(pattern) && expression.startsWith("/")) return 1;
  if (!resemblesMask(expression)) return -1;
  return /^[A-Z][a-z]\w*$/.test(pattern) ? UNMISTAKABLE : 1;
}

function resemblesMask(expression: string): boolean {
  return isMask(expression) || didYouMean(expression, SEVERITIES) !== "";
}
