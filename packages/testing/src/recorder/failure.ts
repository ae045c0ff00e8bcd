import type { LogRecord } from "@logweave/core";
import { count, describeRecord, shorten } from "../describe.ts";
import type { Condition } from "./match.ts";

const MOST_LISTED = 20;

/** Its stack starts at the caller of `from`. Named `AssertionError`, it would get an empty diff from Jest. */
export function assertionError(message: string, from: (...args: never[]) => unknown): Error {
  const error = new Error(message);
  (Error as { captureStackTrace?(error: Error, from: unknown): void }).captureStackTrace?.(error, from);
  return error;
}

/** The nearest miss with what is wrong with it, and then all that was logged. */
export function explainAbsence(records: readonly LogRecord[], conditions: readonly Condition[]): string {
  if (records.length === 0) {
    return "Nothing was recorded. A recorder sees what is logged inside capture(), or what it is given as a sink.";
  }
  const misses = records.map((record) => ({
    record,
    faults: conditions.flatMap((each) => each(record) ?? []),
  }));
  const { record, faults } = misses.reduce((best, miss) =>
    miss.faults.length < best.faults.length ? miss : best,
  );
  const all = listRecords("Recorded", records);
  // A record that meets no condition is no nearer than any other.
  if (faults.length === conditions.length && records.length > 1) return all;
  const nearest = [`Nearest:\n  ${shorten(describeRecord(record))}`, ...faults].join("\n    ");
  return records.length > 1 ? `${nearest}\n\n${all}` : nearest;
}

export function listRecords(title: string, records: readonly LogRecord[]): string {
  const lines = records.slice(-MOST_LISTED).map((record) => shorten(describeRecord(record)));
  if (records.length > MOST_LISTED)
    lines.unshift(`… ${count(records.length - MOST_LISTED, "earlier record")}`);
  return [`${title}:`, ...lines].join("\n  ");
}
