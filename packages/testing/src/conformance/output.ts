import { createRecord, type LogRecord, type RecordInput } from "@logweave/core";
import { describeRecord, shorten } from "../describe.ts";
import { Breach } from "./rule.ts";

/** What has arrived: lines of text as one string, or a list with a string or a record for each record. */
export type Output = string | Iterable<string | LogRecord> | AsyncIterable<string | LogRecord>;

/** Output in one shape. */
export interface Arrived {
  readonly items: readonly string[];
  /** The items are lines of a text, so a line end in a value could forge one. */
  readonly areLines: boolean;
}

/** A record that can be found again in any format, by a mark of letters and digits that nothing escapes. */
export interface Probe {
  readonly mark: string;
  /** What a failure calls it. */
  readonly label: string;
  readonly record: LogRecord;
}

const MARK = /probe\d{9}/g;
const SPARE_MARK = /spare\d{9}/g;

let lastMark = 0;

/** The mark starts the message. A spare is the first field, for formats that put a long record's message last and cut it. */
export function probe(label: string, input: RecordInput = {}): Probe {
  const mark = `probe${String(++lastMark).padStart(9, "0")}`;
  const record = createRecord({
    path: "/conformance",
    ...input,
    template: `%s ${input.template ?? "was logged"}`,
    args: [mark, ...(input.args ?? [])],
    fields: { mark: mark.replace("probe", "spare"), ...input.fields },
  });
  return { mark, label, record };
}

export function probes(length: number, label = "record"): Probe[] {
  return Array.from({ length }, (_, index) => probe(`${label} ${index + 1} of ${length}`));
}

export async function collect(output: Output): Promise<Arrived> {
  if (typeof output === "string") return { items: output.split(/\r?\n/), areLines: true };
  const misshapen = "The output must be a string, or a list of strings or records. Decode bytes first.";
  if (!(Symbol.iterator in Object(output) || Symbol.asyncIterator in Object(output)))
    throw new Breach(misshapen);
  const items: string[] = [];
  for await (const item of output) {
    if (typeof item !== "string" && !item?.levelInfo) throw new Breach(misshapen);
    items.push(typeof item === "string" ? item : describeRecord(item));
  }
  return { items, areLines: false };
}

/** The marks in the order of their arrival. One item may show a mark twice, in its message and its arguments. */
export function marksIn({ items }: Arrived): string[] {
  const present = new Set(items.join("\n").match(MARK));
  return items.flatMap((item) => {
    const spares = (item.match(SPARE_MARK) ?? []).map((spare) => spare.replace("spare", "probe"));
    return [...new Set([...(item.match(MARK) ?? []), ...spares.filter((mark) => !present.has(mark))])];
  });
}

/** Demands each probe once. Their order has a rule of its own, so that one fault breaks one rule. */
export function expectEachOnce(arrived: Arrived, sent: readonly Probe[], when = ""): void {
  const marks = marksIn(arrived);
  const missing = sent.filter(({ mark }) => !marks.includes(mark));
  if (missing.length > 0) throw new Breach(`Missing${when}: ${listLabels(missing)}.\n${excerpt(arrived)}`);
  const repeated = sent.filter(({ mark }) => marks.indexOf(mark) !== marks.lastIndexOf(mark));
  if (repeated.length > 0) throw new Breach(`Arrived more than once${when}: ${listLabels(repeated)}.`);
}

function listLabels(sent: readonly Probe[]): string {
  const labels = sent.slice(0, 4).map(({ label }) => label);
  return labels.join("; ") + (sent.length > 4 ? `; and ${sent.length - 4} more` : "");
}

function excerpt({ items }: Arrived): string {
  const last = items.findLast((item) => item !== "");
  return last === undefined
    ? "The output is empty."
    : `The output ends with ${shorten(JSON.stringify(last))}`;
}
