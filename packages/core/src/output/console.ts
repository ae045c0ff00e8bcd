import type { LogRecord } from "../record.ts";
import { escapeControls, quote, renderText, renderValue } from "../values/render.ts";
import { isErrorValue } from "../values/value.ts";

/**
 * Prints a record with the console method for its severity: level, path, message and fields, then the
 * stack of each error. This is what happens to records when no sink is configured.
 */
export function writeToConsole(record: LogRecord, method = consoleMethod(record)): void {
  let line = `${record.levelInfo.label} ${record.path} ${record.message}`;
  let stacks = "";
  for (const [name, value] of Object.entries(record.fields)) {
    const key = /^[^\s"=]+$/.test(name) ? name : quote(name);
    if (isErrorValue(value)) {
      const { stack, ...rest } = value;
      line += ` ${key}=${renderValue(rest)}`;
      for (const frame of stack ? renderText(stack).split("\n") : [])
        stacks += `\n    ${escapeControls(frame)}`;
    } else {
      line += ` ${key}=${renderValue(value)}`;
    }
  }
  // With a single argument, the console leaves `%` alone.
  console[method](escapeControls(line) + stacks);
}

export function consoleMethod({ levelInfo: { severity } }: LogRecord): "debug" | "info" | "warn" | "error" {
  if (severity === "trace") return "debug";
  if (severity === "notice") return "info";
  return severity === "fatal" ? "error" : severity;
}
