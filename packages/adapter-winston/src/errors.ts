import { type Value, valueObject } from "@logweave/core";

type Properties = Record<string, unknown>;

/**
 * Puts together again the error that winston has spread over an entry, and takes its parts out of `fields`.
 * The parts come from the entry and not from `original`, so what a format has masked stays masked.
 */
export function gatherError(fields: Properties, original: Error | undefined, ownKeys: string[]): unknown {
  const { stack } = fields;
  const [, named, said] = /^(?:([\w$.]+)(?: \[\w+\])?(?:: |(?=\n|$)))?(.*?)(?:\n[ \t]+at |$)/s.exec(
    typeof stack === "string" ? stack : "",
  ) as RegExpExecArray;
  const className = original?.constructor?.name;
  const type = (className === "Error" ? original?.name : className) ?? named ?? "Error";
  const entries: unknown[] = ["type", type, "message", stack === original?.stack ? original?.message : said];
  for (const key of new Set(["stack", ...ownKeys, "cause"])) {
    // As in any other record, an error's own `type` must not hide its class.
    if (fields[key] !== undefined) entries.push(key === "type" ? "_type" : key, fields[key]);
    delete fields[key];
  }
  if (original instanceof AggregateError) entries.push("errors", original.errors);
  return valueObject(entries as Value[], true);
}

export function isStack(value: unknown): value is string {
  return typeof value === "string" && /\n[ \t]+at /.test(value);
}
