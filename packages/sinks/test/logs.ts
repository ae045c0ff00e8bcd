import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { binaryEncoder, createDecoder } from "@logweave/codec";
import {
  configure,
  getLogger,
  type LogRecord,
  type Problem,
  type Sink,
  setClock,
  shutdown,
} from "@logweave/core";
import { jsonEncoder, textEncoder } from "@logweave/format";
import { expect, onTestFinished } from "vitest";

export const FORMATS = ["text", "json", "binary"] as const;
export type Format = (typeof FORMATS)[number];

export const encoders = { text: textEncoder({ color: false }), json: jsonEncoder(), binary: binaryEncoder() };

export const log = getLogger("/test");

/** Configures this thread until the test ends. Returns what `onError` hears. */
export function use(...sinks: Sink[]): Problem[] {
  const problems: Problem[] = [];
  configure({
    level: "trace",
    sinks,
    limits: { size: 1 << 24 },
    onError: (problem) => problems.push(problem),
  });
  onTestFinished(async () => {
    await shutdown();
    setClock();
  });
  return problems;
}

/** Logs the records from `first` up to `end`, as program.mjs does. */
export function count(first: number, end: number, padding = ""): void {
  for (let number = first; number < end; number++) log.info("record %s %d%s.", "main", number, padding);
}

/** A sink that keeps what it gets, and the names of the other methods that were called. */
export function listSink(own: Partial<Sink> = {}) {
  const records: LogRecord[] = [];
  const calls: string[] = [];
  return {
    write: (record: LogRecord) => void records.push(record),
    flush: () => void calls.push("flush"),
    close: () => void calls.push("close"),
    reopen: () => void calls.push("reopen"),
    ...own,
    records,
    calls,
    messages: () => records.map((record) => record.message),
  };
}

export interface Contents {
  /** The numbers of each writer's records, in file order. */
  writers: Record<string, number[]>;
  numbers: number[];
  /** What the loss notices add up to. */
  announced: number;
  /** Whatever is neither a whole record nor a notice. */
  damage: string[];
}

export function parseLog(bytes: Uint8Array, format: Format): Contents {
  const contents: Contents = { writers: {}, numbers: [], announced: 0, damage: [] };
  const take = (message: string) => {
    const [, writer, number] = /^record (\w+) (\d+)-*\.$/.exec(message) ?? [];
    const lost = /^(\d+) records? (?:was|were) lost(?: lost=\1)?$/.exec(message)?.[1];
    if (writer) {
      contents.writers[writer] ??= [];
      contents.writers[writer].push(Number(number));
      contents.numbers.push(Number(number));
    } else if (lost) contents.announced += Number(lost);
    else contents.damage.push(message);
  };
  if (format === "binary") {
    const decoder = createDecoder({
      onRecord: (record) => take(record.message),
      onDamage: ({ message }) => contents.damage.push(message),
    });
    decoder.push(bytes);
    decoder.end();
  } else {
    const lines = Buffer.from(bytes).toString().split("\n");
    const unfinished = lines.pop();
    for (const line of lines) take(messageOf(line, format));
    if (unfinished) contents.damage.push(unfinished);
  }
  return contents;
}

function messageOf(line: string, format: Format): string {
  if (format === "text")
    return /^[\d-]{10} [\d:.]{12} [A-Z]+ +\/\w+ (.*)$/.exec(line)?.[1] ?? `torn: ${line}`;
  try {
    return JSON.parse(line).msg;
  } catch {
    return `torn: ${line}`;
  }
}

/** Expects exactly the records from `first` up to `end`, in order, and nothing else. */
export function expectRecords(bytes: Uint8Array, format: Format, first: number, end: number): void {
  const { numbers, announced, damage } = parseLog(bytes, format);
  expect({ runs: runsOf(numbers), announced, damage }).toEqual({
    runs: end > first ? [[first, end]] : [],
    announced: 0,
    damage: [],
  });
}

/** `[0, 1, 2, 7]` is `[[0, 3], [7, 8]]`, which is readable when a comparison fails. */
export function runsOf(numbers: readonly number[] = []): [first: number, end: number][] {
  const runs: [number, number][] = [];
  for (const number of numbers) {
    const last = runs.at(-1);
    if (last?.[1] === number) last[1]++;
    else runs.push([number, number + 1]);
  }
  return runs;
}

/** The folder's files in the order of their names, unzipped. */
export function filesIn(folder: string): { name: string; bytes: Buffer }[] {
  return readdirSync(folder)
    .sort()
    .map((name) => {
      const bytes = readFileSync(join(folder, name));
      return { name, bytes: name.endsWith(".gz") ? gunzipSync(bytes) : bytes };
    });
}

/** Expects that each file reads alone, and that together they hold each writer's records in order. */
export function expectJoined(folder: string, format: Format, ends: Record<string, number>): void {
  const files = filesIn(folder).map(({ bytes }) => parseLog(bytes, format));
  expect(files.flatMap(({ damage }) => damage)).toEqual([]);
  for (const [writer, end] of Object.entries(ends))
    expect(runsOf(files.flatMap(({ writers }) => writers[writer] ?? [])), writer).toEqual([[0, end]]);
}
