import {
  type ByteBuffer,
  type Encoder,
  type Entries,
  type LevelInfo,
  type LogRecord,
  type Origin,
  quote,
  type RecordWriter,
  type Severity,
} from "@logweave/core";
import { type Chunk, ChunkCache, chunkOf, putChunk } from "../bytes/chunk.ts";
import { MessageWriter } from "../bytes/message.ts";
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

const OUR_KEYS = /^_*(level|time|pid|hostname|logger|levelName|logMeta|msg)$/;

const MESSAGE_START = /* @__PURE__ */ chunkOf(',"msg":"');
const LINE_END = /* @__PURE__ */ chunkOf('"}\n');

/** One JSON object a line. */
export function jsonEncoder(): Encoder {
  return { format: "json", open: (out) => new JsonWriter(out) };
}

interface LevelChunks {
  /** From the opening brace to where the time goes. */
  readonly start: Chunk;
  readonly name: Chunk | undefined;
}

class JsonWriter implements RecordWriter {
  private readonly message: MessageWriter;
  private readonly levels = new WeakMap<LevelInfo, LevelChunks>();
  /** An empty chunk marks a key that may clash with one of ours. */
  private readonly keys = new ChunkCache((key) => (OUR_KEYS.test(key) ? "" : `,${quote(key)}:`));
  private readonly sources = new ChunkCache((source) => `,"logMeta":{"source":${quote(source)}}`);
  private readonly paths = new ChunkCache((path) => `,"logger":${quote(path)}`);

  private levelInfo: LevelInfo | undefined = undefined;
  private level: LevelChunks | undefined = undefined;
  private origin: Origin | undefined = undefined;
  private process = chunkOf("");
  private onPlainThread = true;
  private second = Number.NaN;
  private secondDigits = chunkOf("");

  constructor(private readonly out: ByteBuffer) {
    this.message = new MessageWriter(out, JSON_STRING, (text) => quote(text).slice(1, -1));
  }

  write(record: LogRecord): void {
    const { out } = this;
    if (record.levelInfo !== this.levelInfo) this.changeLevel(record.levelInfo);
    if (record.origin !== this.origin) this.changeOrigin(record.origin);
    const level = this.level as LevelChunks;

    putChunk(out, level.start);
    this.putTime(record.time);
    putChunk(out, this.process);
    putChunk(out, this.paths.get(record.path));
    if (level.name !== undefined) putChunk(out, level.name);
    if (
      !this.onPlainThread ||
      record.depth !== 0 ||
      record.className !== undefined ||
      record.objectId !== undefined
    ) {
      this.putMeta(record);
    } else if (record.source !== undefined) {
      putChunk(out, this.sources.get(record.source));
    }
    if (record.entries.length > 0) this.putFields(record.entries);
    putChunk(out, MESSAGE_START);
    this.message.put(record);
    putChunk(out, LINE_END);
  }

  private putTime(time: number): void {
    const milliseconds = Math.floor(time / 1000);
    const second = Math.floor(milliseconds / 1000);
    if (second < 1) {
      this.out.text(String(milliseconds));
      return;
    }
    if (second !== this.second) {
      this.second = second;
      this.secondDigits = chunkOf(String(second));
    }
    putChunk(this.out, this.secondDigits);
    putDigits(this.out, milliseconds - second * 1000, 3);
  }

  private putFields(entries: Entries): void {
    const { out } = this;
    for (let index = 0; index < entries.length; index += 2) {
      const key = entries[index] as string;
      const value = entries[index + 1];
      if (value === undefined) continue;
      const chunk = this.keys.get(key);
      if (chunk.size > 0) putChunk(out, chunk);
      else out.text(`,"${unclashed(key, entries)}":`);
      putJson(out, value);
    }
  }

  private putMeta({ source, className, objectId, depth, origin }: LogRecord): void {
    const { threadId, threadName, threadRate } = origin;
    this.out.text(',"logMeta":');
    putJson(this.out, {
      source,
      threadId: threadId || undefined,
      threadName,
      threadRate,
      className,
      objectId,
      depth: depth || undefined,
    });
  }

  private changeLevel(info: LevelInfo): void {
    this.levelInfo = info;
    this.level = this.levels.get(info);
    if (this.level) return;
    const named = info.name !== info.severity || info.name === "notice";
    this.level = {
      start: chunkOf(`{"level":${LEVEL_NUMBERS[info.severity]},"time":`),
      name: named ? chunkOf(`,"levelName":${quote(info.name)}`) : undefined,
    };
    this.levels.set(info, this.level);
  }

  private changeOrigin(origin: Origin): void {
    this.origin = origin;
    this.process = chunkOf(`,"pid":${origin.pid},"hostname":${quote(origin.hostname)}`);
    this.onPlainThread =
      !origin.threadId && origin.threadName === undefined && origin.threadRate === undefined;
  }
}

/** A field named like one of our keys gets a leading `_`, and more if another field has that name. */
function unclashed(key: string, entries: Entries): string {
  if (key[0] === "_") return key;
  let name = `_${key}`;
  while (entries.some((item, index) => index % 2 === 0 && item === name)) name = `_${name}`;
  return name;
}
