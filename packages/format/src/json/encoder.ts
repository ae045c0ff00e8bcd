import {
  type ByteBuffer,
  type Encoder,
  type LogRecord,
  type Origin,
  quote,
  type RecordWriter,
  type Severity,
  type Statement,
  StatementCache,
} from "@logweave/core";
import { type Chunk, chunkOf, putChunk } from "../bytes/chunk.ts";
import { MessagePlan, type MessageStyle } from "../bytes/message.ts";
import { putDigits } from "../bytes/numbers.ts";
import { JSON_STRING, putJson } from "./values.ts";

/** pino's numbers, so that its tools read the lines. */
const LEVEL_NUMBERS: Readonly<Record<Severity, number>> = {
  trace: 10,
  debug: 20,
  info: 30,
  notice: 30,
  warn: 40,
  error: 50,
  fatal: 60,
};

const OUR_KEYS = /^(level|time|pid|hostname|logger|levelName|logMeta|msg)$/;

const MESSAGE_STYLE: MessageStyle = { alphabet: JSON_STRING, escaped: (text) => quote(text).slice(1, -1) };

/** One JSON object a line. */
export function jsonEncoder(): Encoder {
  return { format: "json", open: (out) => new JsonWriter(out) };
}

/** The parts of a line that one statement always has. */
interface Plan {
  /** From the opening brace to where the time goes. */
  readonly level: Chunk;
  /** The path, the level's name and the source, unless the message's first chunk has them already. */
  readonly site: Chunk | undefined;
  /** `logMeta` differs from record to record. */
  readonly hasMeta: boolean;
  readonly keys: readonly Chunk[];
  readonly message: MessagePlan;
}

class JsonWriter implements RecordWriter {
  /** A named or numbered thread puts `logMeta` on every line, so its statements have other plans. */
  private readonly mainPlans = new StatementCache((statement) => planLine(statement, false));
  private readonly threadPlans = new StatementCache((statement) => planLine(statement, true));
  private plans = this.mainPlans;

  private origin: Origin | undefined = undefined;
  private process = "";
  private secondStart = Number.NaN;
  /** The digits of the second, three places for the milliseconds, and the process. */
  private stamp = chunkOf("");
  private millisecondsAt = 0;

  constructor(private readonly out: ByteBuffer) {}

  write(record: LogRecord): void {
    const { out } = this;
    let microseconds = record.time - this.secondStart;
    if (record.origin !== this.origin || !(microseconds >= 0 && microseconds < 1e6)) {
      this.changeStamp(record);
      microseconds = record.time - this.secondStart;
    }
    const plan = this.plans.get(record);

    putChunk(out, plan.level);
    const start = out.length;
    putChunk(out, this.stamp);
    if (this.millisecondsAt > 0) {
      const end = out.length;
      out.length = start + this.millisecondsAt;
      putDigits(out, ((microseconds | 0) / 1000) | 0, 3);
      out.length = end;
    }
    if (plan.site !== undefined) this.putMiddle(record, plan, plan.site);
    plan.message.put(out, record);
  }

  private putMiddle(record: LogRecord, plan: Plan, site: Chunk): void {
    const { out } = this;
    const { keys } = plan;
    const { entries } = record;
    putChunk(out, site);
    if (plan.hasMeta) putMeta(out, record);
    for (let index = 0; index < keys.length; index++) {
      const value = entries[index * 2 + 1];
      if (value === undefined) continue;
      putChunk(out, keys[index] as Chunk);
      putJson(out, value);
    }
  }

  private changeStamp({ time, origin }: LogRecord): void {
    if (origin !== this.origin) {
      const plain = !origin.threadId && origin.threadName === undefined && origin.threadRate === undefined;
      this.plans = plain ? this.mainPlans : this.threadPlans;
      this.process = `,"pid":${origin.pid},"hostname":${quote(origin.hostname)}`;
      this.origin = origin;
    }
    const digits = String(Math.floor(time / 1000));
    // The first second of the epoch, and those before it, do not end in three digits that count up.
    const reusable = time >= 1e6;
    this.secondStart = reusable ? time - (time % 1e6) : Number.NaN;
    this.millisecondsAt = reusable ? digits.length - 3 : 0;
    this.stamp = chunkOf(digits + this.process);
  }
}

function planLine(statement: Statement, onThread: boolean): Plan {
  const { levelInfo, path, source, keys } = statement;
  const hasMeta =
    onThread || statement.depth > 0 || statement.className !== undefined || statement.hasObjectId;
  const named = levelInfo.name !== levelInfo.severity || levelInfo.name === "notice";
  const site =
    `,"logger":${quote(path)}` +
    (named ? `,"levelName":${quote(levelInfo.name)}` : "") +
    (hasMeta || source === undefined ? "" : `,"logMeta":{"source":${quote(source)}}`);
  const hasMiddle = hasMeta || keys.length > 0;
  return {
    level: chunkOf(`{"level":${LEVEL_NUMBERS[levelInfo.severity]},"time":`),
    site: hasMiddle ? chunkOf(site) : undefined,
    hasMeta,
    keys: keys.map((key) => chunkOf(`,${quote(unclashed(key, keys))}:`)),
    message: new MessagePlan(statement, MESSAGE_STYLE, `${hasMiddle ? "" : site},"msg":"`, '"}\n'),
  };
}

function putMeta(out: ByteBuffer, { source, className, objectId, depth, origin }: LogRecord): void {
  const { threadId, threadName, threadRate } = origin;
  out.text(',"logMeta":');
  putJson(out, {
    source,
    threadId: threadId || undefined,
    threadName,
    threadRate,
    className,
    objectId,
    depth: depth || undefined,
  });
}

/** A field named like one of our keys gets a leading `_`, and more if another field has that name. */
function unclashed(key: string, keys: readonly string[]): string {
  if (!OUR_KEYS.test(key)) return key;
  let name = `_${key}`;
  while (keys.includes(name)) name = `_${name}`;
  return name;
}
