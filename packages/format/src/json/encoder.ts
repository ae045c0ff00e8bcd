import {
  ByteBuffer,
  type Encoder,
  type Entries,
  type LogRecord,
  type Origin,
  quote,
  type RecordWriter,
  type Severity,
  type Statement,
  StatementCache,
} from "@logweave/core";
import { type Chunk, chunkOf, putChunk, putCopy } from "../bytes/chunk.ts";
import { MessagePlan, type MessageStyle } from "../bytes/message.ts";
import { putDigits, putNumber } from "../bytes/numbers.ts";
import { RepeatedFields } from "../bytes/repeated.ts";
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

const LINE_START = /* @__PURE__ */ chunkOf('{"level":00,"time":');
const LEVEL_AT = 9;

const MESSAGE_STYLE: MessageStyle = { alphabet: JSON_STRING, escaped: (text) => quote(text).slice(1, -1) };

/** One JSON object a line. */
export function jsonEncoder(): Encoder;
export function jsonEncoder(options?: object): Encoder {
  const [option] = Object.keys(options ?? {});
  if (option) throw new TypeError(`Unknown option ${option}: jsonEncoder takes none`);
  return { format: "json", open: (out) => new JsonWriter(out) };
}

/** The parts of a line that one statement always has. */
interface Plan {
  /** The character for the tens of the level's number. */
  readonly levelDigit: number;
  /** The path, the level's name and the source, unless the message's first chunk has them already. */
  readonly site: Chunk | undefined;
  /** `logMeta` differs from record to record. */
  readonly hasMeta: boolean;
  readonly keys: readonly Chunk[];
  readonly repeated: RepeatedFields;
  readonly message: MessagePlan;
}

class JsonWriter implements RecordWriter {
  /** A named or numbered thread puts `logMeta` on every line, so its statements have other plans. */
  private readonly mainPlans = new StatementCache((statement) => planLine(statement, false));
  private readonly threadPlans = new StatementCache((statement) => planLine(statement, true));
  private plans = this.mainPlans;

  /** The start of every line in this millisecond, up to the host name. */
  private readonly head = new ByteBuffer(256);
  private headTime = Number.NaN;
  private origin: Origin | undefined = undefined;
  private process = LINE_START;

  constructor(private readonly out: ByteBuffer) {}

  write(record: LogRecord): void {
    const { out } = this;
    const sinceHead = record.time - this.headTime;
    if (record.origin !== this.origin || !(sinceHead >= 0 && sinceHead < 1000)) this.changeHead(record);
    const plan = this.plans.get(record);

    const start = out.length;
    putCopy(out, this.head);
    out.bytes[start + LEVEL_AT] = plan.levelDigit;
    if (plan.site !== undefined) this.putMiddle(record, plan, plan.site);
    plan.message.put(out, record);
  }

  private putMiddle(record: LogRecord, plan: Plan, site: Chunk): void {
    const { out } = this;
    const { keys } = plan;
    const { entries } = record;
    putChunk(out, site);
    if (plan.hasMeta) putMeta(out, record);
    putFields(out, entries, keys, plan.repeated.put(out, entries), keys.length);
  }

  private changeHead({ time, origin }: LogRecord): void {
    if (origin !== this.origin) {
      const plain = !origin.threadId && origin.threadName === undefined && origin.threadRate === undefined;
      this.plans = plain ? this.mainPlans : this.threadPlans;
      this.process = chunkOf(`,"pid":${origin.pid},"hostname":${quote(origin.hostname)}`);
      this.origin = origin;
    }
    const { head } = this;
    const milliseconds = Math.floor(time / 1000);
    const millions = Math.floor(milliseconds / 1e6);
    this.headTime = milliseconds * 1000;
    head.length = 0;
    putChunk(head, LINE_START);
    // In two parts, each small enough to be written without making a string.
    putNumber(head, millions > 0 ? millions : milliseconds);
    if (millions > 0) putDigits(head, milliseconds - millions * 1e6, 6);
    putChunk(head, this.process);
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
  const keyChunks = keys.map((key) => chunkOf(`,${quote(unclashed(key, keys))}:`));
  return {
    levelDigit: 0x30 + LEVEL_NUMBERS[levelInfo.severity] / 10,
    site: hasMiddle ? chunkOf(site) : undefined,
    hasMeta,
    keys: keyChunks,
    repeated: new RepeatedFields((out, entries, count) => putFields(out, entries, keyChunks, 0, count)),
    message: new MessagePlan(statement, MESSAGE_STYLE, `${hasMiddle ? "" : site},"msg":"`, '"}\n'),
  };
}

function putFields(
  out: ByteBuffer,
  entries: Entries,
  keys: readonly Chunk[],
  start: number,
  end: number,
): void {
  for (let index = start; index < end; index++) {
    const value = entries[index * 2 + 1];
    if (value === undefined) continue;
    putChunk(out, keys[index] as Chunk);
    putJson(out, value);
  }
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
