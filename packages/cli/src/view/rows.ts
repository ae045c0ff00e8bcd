import {
  escapeControls,
  isErrorValue,
  type LogRecord,
  quote,
  renderText,
  renderValue,
  type Value,
  type ValueObject,
} from "@logweave/core";
import { valueText } from "../select/fields.ts";
import type { Row } from "./protocol.ts";
import { searchFor } from "./search.ts";
import type { Store } from "./store.ts";

const LONGEST_MESSAGE = 500;
const LONGEST_VALUE = 160;
const MOST_FIELDS = 24;

/** The names that request ids go by, the most telling first. */
const REQUEST_KEYS = [/^(x-)?req(uest)?[-_.]?id$/i, /^(x-)?correlation[-_.]?id$/i, /^trace[-_.]?id$/i];

export function describeRow(store: Store, id: number): Row {
  const record = store.record(id);
  const request = findRequest(record);
  const fields = fieldsOf(record).filter(([key]) => key !== request?.key);
  return {
    id,
    time: record.time,
    level: store.statementOf(id).plain ? undefined : record.levelInfo,
    path: escapeControls(record.path),
    depth: record.depth,
    message: escapeControls(
      cut(record.message, LONGEST_MESSAGE).replace(/\r?\n/g, " ↵ ").replaceAll("\t", "    "),
    ),
    fields: fields
      .slice(0, MOST_FIELDS)
      .map(([key, value]) => [escapeControls(key), cut(shortText(value), LONGEST_VALUE)]),
    file: store.fileOf(id),
    request: request && { id: escapeControls(request.id), search: searchFor(request.key, request.id) },
  };
}

export function fieldsOf({ entries }: LogRecord): [string, Value][] {
  return Array.from({ length: entries.length / 2 }, (_, index) => [
    entries[2 * index] as string,
    entries[2 * index + 1],
  ]);
}

function findRequest(record: LogRecord): { key: string; id: string } | undefined {
  const candidates = fieldsOf(record).map(([key, value]): [string, Value] =>
    /^req(uest)?$/.test(key) ? [`${key}.id`, (value as ValueObject | null)?.id] : [key, value],
  );
  for (const name of REQUEST_KEYS) {
    const found = candidates.find(
      ([key, value]) => name.test(key) && /^(string|number|bigint)$/.test(typeof value) && value !== "",
    );
    if (found) return { key: found[0], id: valueText(found[1]) };
  }
  return undefined;
}

function shortText(value: Value): string {
  if (isErrorValue(value)) return quote(renderText(value));
  return typeof value === "string" && /^[^\s"=\p{C}]+$/u.test(value) ? value : renderValue(value);
}

function cut(text: string, longest: number): string {
  return text.length > longest ? `${text.slice(0, longest)}…` : text;
}
