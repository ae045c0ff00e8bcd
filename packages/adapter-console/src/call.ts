import { type LogCall, lazy } from "@logweave/core";

/** Finds the function that turns the argument of a custom specifier, such as `%h`, into text. */
export type FormatterLookup = (letter: string) => ((value: unknown) => unknown) | undefined;

// biome-ignore lint/suspicious/noControlCharactersInRegex: a colour code starts with the escape character
const COLOR = /\u001b\[[\d;]*m/g;

/** The Logweave call that says what these arguments of `console.log` say, without their styling. */
export function translateCall(given: readonly unknown[], findFormatter?: FormatterLookup): LogCall {
  const args = given.map((arg) => (typeof arg === "string" ? arg.replace(COLOR, "") : arg));
  const [first, ...rest] = args;
  // Only a first string is a template, so any other first argument gets an empty one.
  if (typeof first !== "string") return rest.length === 0 && isError(first) ? [first] : ["", ...args];
  return rest.length > 0 && first.includes("%")
    ? translateTemplate(first, rest, findFormatter)
    : [first, ...rest];
}

/** Logweave has more specifiers than the console, whose callers mean a plain percent sign by the others. */
function translateTemplate(text: string, rest: unknown[], findFormatter?: FormatterLookup): LogCall {
  const taken: unknown[] = [];
  const template = text.replace(/%([a-zA-Z%]?)/g, (written, letter: string) => {
    if (letter === "%") return written;
    const formatter = findFormatter?.(letter);
    if (rest.length === 0 || !(formatter || /[sdifjoOc]/.test(letter))) return `%${written}`;
    const value = rest.shift();
    if (!formatter && letter === "c") return "";
    taken.push(formatter ? lazy(() => formatter(value)) : value);
    return formatter ? "%s" : written;
  });
  if (taken.length > 0) return [template, ...taken, ...rest];

  // What is left may all become fields, and a template without arguments would show its escapes.
  const plain = template.replaceAll("%%", "%");
  return plain.includes("%") && rest.length > 0 ? ["%s", plain, ...rest] : [plain, ...rest];
}

function isError(value: unknown): boolean {
  try {
    return value instanceof Error;
  } catch {
    return false;
  }
}
