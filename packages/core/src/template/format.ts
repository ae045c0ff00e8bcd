import { renderText, renderValue } from "../values/render.ts";
import { isErrorValue, type Value } from "../values/value.ts";
import { formatSpecifier } from "./convert.ts";
import { parseTemplate } from "./parse.ts";

/** The message that a template and its arguments make. Control characters in it are not yet escaped. */
export function formatMessage(template: string, args: readonly Value[]): string {
  if (args.length === 0) return template;
  const { literals, specifiers } = parseTemplate(template);
  let message = literals[0] as string;
  let next = 0;
  specifiers.forEach((specifier, index) => {
    const satisfied = next + specifier.arity <= args.length;
    message += (satisfied ? formatSpecifier(specifier, args, next) : specifier.text) + literals[index + 1];
    if (satisfied) next += specifier.arity;
  });
  for (; next < args.length; next++) {
    const value = args[next];
    message += (template || next ? " " : "") + (isErrorValue(value) ? renderValue : renderText)(value);
  }
  return message;
}
