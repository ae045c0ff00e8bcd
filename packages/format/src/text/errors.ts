import {
  type ByteBuffer,
  type ErrorValue,
  isErrorValue,
  renderText,
  renderValue,
  type Value,
} from "@logweave/core";
import { Alphabet } from "../bytes/alphabet.ts";
import { escapeLine, NOT_IN_A_LINE, spellWord } from "./escape.ts";
import { putField } from "./values.ts";

const INDENT = "    ";
const NEWLINE = 0x0a;

/** Indents the lines of an ordinary stack while it is copied. */
const STACK = /* @__PURE__ */ new Alphabet(NOT_IN_A_LINE, (character) =>
  character === "\n" ? `\n${INDENT}` : undefined,
);

/** The indented lines below a record: an error's stack, its own properties, its inner errors and its cause. */
export function putError(out: ByteBuffer, error: ErrorValue, indent = INDENT, label = ""): void {
  out.text(indent + label);
  const trace = traceOf(error);
  if (indent !== INDENT || !STACK.put(out, trace))
    out.text(trace.split(/\r?\n/).map(escapeLine).join(`\n${indent}`));
  out.byte(NEWLINE);

  const { errors, cause } = error;
  const inner = Array.isArray(errors) && errors.some(isErrorValue) ? (errors as Value[]) : undefined;
  const start = out.length;
  for (const key of Object.keys(error)) {
    if (
      key === "type" ||
      key === "message" ||
      key === "stack" ||
      key === "cause" ||
      (inner && key === "errors")
    )
      continue;
    out.text(`${out.length === start ? indent + INDENT : " "}${spellWord(key)}=`);
    putField(out, error[key]);
  }
  if (out.length > start) out.byte(NEWLINE);
  inner?.forEach((each, index) => void putRelated(out, each, indent + INDENT, `errors[${index}]: `));
  if (cause !== undefined) putRelated(out, cause, indent, "caused by: ");
}

/** Some engines' stacks have frames only, and a stack does not follow later changes to its error. */
function traceOf(error: ErrorValue): string {
  const summary = renderText(error);
  const stack = error.stack === undefined ? "" : renderText(error.stack).trimEnd();
  if (stack.lastIndexOf(summary, 0) === 0) return stack;
  // A subclass that sets no name has a stack that repeats its message under the name `Error`.
  const repeated = `${summary.replace(/^[^:]*/, "Error")}\n`;
  return `${summary}\n${stack.startsWith(repeated) ? stack.slice(repeated.length) : stack}`.trimEnd();
}

function putRelated(out: ByteBuffer, value: Value, indent: string, label: string): void {
  if (isErrorValue(value)) putError(out, value, indent, label);
  else out.text(`${indent}${label}${renderValue(value)}\n`);
}
