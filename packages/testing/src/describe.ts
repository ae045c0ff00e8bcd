import type { Value } from "@logweave/core";
import { escapeControls, isErrorValue, type LogRecord, quote, renderText, renderValue } from "@logweave/core";

/** A record on one line. It has no time, so that a failure reads the same in every run. */
export function describeRecord(record: LogRecord): string {
  const channel = record.channel.name === "main" ? "" : `[${record.channel.name}] `;
  const fields = Object.entries(record.fields).map(([key, value]) => ` ${key}=${describeValue(value)}`);
  return escapeControls(
    `${channel}${record.levelInfo.label} ${record.path} ${record.message}${fields.join("")}`,
  );
}

/** Like `renderValue`, but an error is shown without its stack. */
export function describeValue(value: Value): string {
  return isErrorValue(value) ? quote(renderText(value)) : renderValue(value);
}

export function shorten(text: string, longest = 300): string {
  return text.length > longest ? `${text.slice(0, longest)}… (${text.length} characters)` : text;
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}
