import { type ErrorValue, isErrorValue, quote, renderText, renderValue, type Value } from "@logweave/core";
import { escapeLine, WORD } from "./escape.ts";

export function spellWord(text: string): string {
  return text && WORD.allows(text) ? text : quote(text);
}

/** The indented lines below a record: an error's stack, its own properties, its inner errors and its cause. */
export function errorLines(error: ErrorValue, indent = "    ", label = ""): string {
  const { type: _type, message: _message, stack, cause, ...rest } = error;
  const summary = renderText(error);
  const trace = stack === undefined ? "" : renderText(stack);
  // Some engines' stacks have frames only, and a stack does not follow later changes to its error.
  const whole = trace.startsWith(summary)
    ? trace
    : `${summary}\n${trace.replace(/^[^\n]*\n(?=\s+at )/, keepIfNews(error))}`;
  let lines = "";
  for (const line of (label + whole).trimEnd().split(/\r?\n/)) lines += `${indent}${escapeLine(line)}\n`;

  const inner =
    Array.isArray(rest.errors) && rest.errors.some(isErrorValue) ? (rest.errors as Value[]) : undefined;
  const properties = Object.entries(rest)
    .filter(([key]) => !inner || key !== "errors")
    .map(
      ([key, value]) =>
        `${spellWord(key)}=${typeof value === "string" ? spellWord(value) : renderValue(value)}`,
    );
  if (properties.length > 0) lines += `${indent}    ${properties.join(" ")}\n`;
  inner?.forEach((each, index) => {
    lines += related(each, `${indent}    `, `errors[${index}]: `);
  });
  return cause === undefined ? lines : lines + related(cause, indent, "caused by: ");
}

/** A stack's first line is dropped when it only repeats the message under the base class's name. */
function keepIfNews(error: ErrorValue): (line: string) => string {
  return (line) => (line.trimEnd() === renderText(error).replace(/^[^:]*/, "Error") ? "" : line);
}

function related(value: Value, indent: string, label: string): string {
  return isErrorValue(value) ? errorLines(value, indent, label) : `${indent}${label}${renderValue(value)}\n`;
}
