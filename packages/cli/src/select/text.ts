import {
  convert,
  jsonForm,
  type LogRecord,
  parseTemplate,
  type Specifier,
  type Value,
  type ValueObject,
} from "@logweave/core";
import type { RecordTest } from "./fields.ts";

/** Looks in the message, the path, and the keys and values of the fields at any depth, stacks included. */
export function textTest(pattern: RegExp): RecordTest {
  // Paths and keys come again and again, and looking one up is quicker than searching it.
  const names = new Map<string, boolean>();
  const inName = (name: string): boolean => {
    let found = names.get(name);
    if (found === undefined) {
      if (names.size > 10_000) names.clear();
      found = pattern.test(name);
      names.set(name, found);
    }
    return found;
  };
  // Spelling numbers out is most of the work, and no use to a search for a word.
  const mayBeNumber = !/^[\w /:=,-]*[a-df-z_][\w /:=,-]*$/i.test(pattern.source);

  const inValue = (value: Value): boolean => {
    if (typeof value === "string") return pattern.test(value);
    if (typeof value === "number" && Number.isFinite(value)) return mayBeNumber && pattern.test(`${value}`);
    const form = jsonForm(value);
    if (typeof form !== "object" || form === null) return form !== undefined && pattern.test(String(form));
    if (Array.isArray(form)) return form.some(inValue);
    for (const key in form) if (inName(key) || inValue((form as ValueObject)[key])) return true;
    return false;
  };

  return (record) => {
    const { entries } = record;
    for (let index = 0; index < entries.length; index += 2) {
      if (inValue(entries[index + 1]) || inName(entries[index] as string)) return true;
    }
    return inName(record.path) || pattern.test(messageOf(record));
  };
}

/** `record.message`, with a short cut for the usual `%s` and `%d`, whose formatting was half of a search's time. */
function messageOf(record: LogRecord): string {
  const { template, args } = record;
  if (args.length === 0) return template;
  const { literals, specifiers } = parseTemplate(template);
  if (specifiers.length !== args.length) return record.message;
  let message = literals[0] as string;
  for (let index = 0; index < args.length; index++) {
    const specifier = specifiers[index] as Specifier;
    if (specifier.arity !== 1) return record.message;
    const value = args[index];
    const simple =
      typeof value === "string"
        ? specifier.text === "%s"
        : specifier.text === "%d" && Number.isSafeInteger(value) && value !== 0;
    message +=
      (simple ? (value as string) : convert(specifier, args, index)) + (literals[index + 1] as string);
  }
  return message;
}
