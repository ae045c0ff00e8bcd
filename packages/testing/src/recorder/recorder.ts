import { type LogRecord, type Sink, withLevel, withSink } from "@logweave/core";
import { parseMask } from "@logweave/levels";
import { count, describeRecord } from "../describe.ts";
import { within } from "../timers.ts";
import { describeExpected } from "./expected.ts";
import { assertionError, explainAbsence, listRecords } from "./failure.ts";
import { type Match, meets, parseMatch } from "./match.ts";

export interface RecorderOptions {
  /** The mask inside `capture`. Default: `all`. `false` leaves the configured rules in force. */
  level?: string | false | undefined;
}

/** Keeps records for a test to look at. It is also a sink. Its methods work when taken off it. */
export interface Recorder extends Sink {
  /** Everything so far, oldest first. */
  readonly records: readonly LogRecord[];
  readonly messages: readonly string[];
  write(record: LogRecord): void;
  /**
   * Runs `task` and returns what it returns. Until it settles, what it logs comes here in place of the
   * configured sinks, `log.to(channel)` included. Tasks that run at the same time, with other recorders, do not mix.
   */
  capture<T>(task: () => T): T;
  filter(match: Match): LogRecord[];
  /** Returns the first record that matches. Throws if there is none, or if there are not exactly `times`. */
  assertLogged(match: Match, options?: { times?: number | undefined }): LogRecord;
  /** Throws if a record matches or, with no match given, if anything was logged. */
  assertNotLogged(match?: Match): void;
  /** The first record that matches, past or future. The `timeout` is in real milliseconds. Default: 2,000. */
  waitFor(match: Match, options?: { timeout?: number | undefined }): Promise<LogRecord>;
  clear(): void;
  /** One line a record, with no times or stacks, which suits a snapshot. */
  toString(): string;
}

export function createRecorder({ level = "all" }: RecorderOptions = {}): Recorder {
  if (level !== false) parseMask(level);
  let records: LogRecord[] = [];
  const watchers = new Set<(record: LogRecord) => void>();

  function filter(match: Match): LogRecord[] {
    const conditions = parseMatch(match);
    return records.filter((record) => meets(record, conditions));
  }

  function assertLogged(match: Match, { times }: { times?: number | undefined } = {}): LogRecord {
    if (times !== undefined && !(Number.isInteger(times) && times > 0)) {
      throw new TypeError("times must be a whole number from 1; for none, use assertNotLogged");
    }
    const found = filter(match);
    if (found[0] && found.length === (times ?? found.length)) return found[0];
    const wanted = `Expected ${times ? count(times, "record") : "a record"} matching ${describeExpected(match)}`;
    const details = found[0] ? listRecords("Matching", found) : explainAbsence(records, parseMatch(match));
    throw assertionError(`${wanted}, but found ${found.length || "none"}.\n\n${details}`, assertLogged);
  }

  function assertNotLogged(match?: Match): void {
    const found = filter(match ?? {});
    if (found.length === 0) return;
    const wanted = `Expected no record${match === undefined ? "" : ` matching ${describeExpected(match)}`}`;
    const message = `${wanted}, but found ${found.length}.\n\n${listRecords("Matching", found)}`;
    throw assertionError(message, assertNotLogged);
  }

  async function waitFor(match: Match, options: { timeout?: number | undefined } = {}): Promise<LogRecord> {
    const { timeout = 2000 } = options;
    const conditions = parseMatch(match);
    // Made now, while the test is still on the stack.
    const late = assertionError(
      `No record matching ${describeExpected(match)} came in ${timeout} ms.`,
      waitFor,
    );
    let watch: (record: LogRecord) => void = () => {};
    const found = new Promise<LogRecord>((resolve, reject) => {
      watch = (record) => {
        try {
          if (meets(record, conditions)) resolve(record);
        } catch (thrown) {
          reject(thrown);
        }
      };
    });
    records.forEach(watch);
    watchers.add(watch);
    try {
      return await within(timeout, found, () => extend(late, explainAbsence(records, conditions)));
    } finally {
      watchers.delete(watch);
    }
  }

  const recorder: Recorder = {
    get records() {
      return [...records];
    },
    get messages() {
      return records.map((record) => record.message);
    },
    write(record) {
      records.push(record);
      for (const watch of watchers) watch(record);
    },
    capture(task) {
      if (typeof task !== "function") throw new TypeError("capture takes a function to run");
      return withSink(recorder, level === false ? task : () => withLevel(level, task), { direct: true });
    },
    filter,
    assertLogged,
    assertNotLogged,
    waitFor,
    clear() {
      records = [];
    },
    toString: () => records.map(describeRecord).join("\n"),
  };
  return recorder;
}

/** Some runners print the message and others the stack, which holds a copy of it. */
function extend(error: Error, details: string): Error {
  const message = `${error.message}\n\n${details}`;
  const stack = error.stack?.replace(error.message, () => message);
  return Object.assign(error, { message, stack });
}
