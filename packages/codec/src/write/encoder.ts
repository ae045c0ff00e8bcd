import {
  type ByteBuffer,
  type Encoder,
  type LogRecord,
  type Origin,
  type RecordWriter,
  type Statement,
  StatementCache,
} from "@logweave/core";
import { checksum } from "../checksum.ts";
import {
  BLOCK_MARKER,
  BODY_AT,
  CHECKSUM_AT,
  Entry,
  LENGTH_AT,
  LONGEST_BODY,
  MAGIC,
  STREAM_AT,
  VERSION,
} from "../format.ts";
import { putStatement } from "./statements.ts";
import { ValueWriter } from "./values.ts";
import { putDouble, putVarint } from "./varint.ts";

/** A block ends at the first record after this many bytes, or when the sink drains. */
const BLOCK_SIZE = 1 << 15;

/** With the block that passes it, this keeps checkpoints less than 1 MiB apart. */
const CHECKPOINT_EVERY = (1 << 20) - 4 * BLOCK_SIZE;

const MOST_STATEMENTS = 8192;

const NO_BLOCK = -1;

/** The compact format, which `logweave cat` or `createDecoder` turns into records later. */
export function binaryEncoder(): Encoder {
  return { format: "binary", open: (out) => new BinaryWriter(out) };
}

class BinaryWriter implements RecordWriter {
  private readonly values: ValueWriter;
  private readonly statements = new StatementCache((statement) => this.define(statement));
  private statementCount = 0;

  /** A stream lasts from one checkpoint to the next. Its random id tells it from other writers' streams. */
  private stream = 0;
  private needsCheckpoint = true;
  private streamSize = 0;
  private blockNumber = 0;
  private origin: Origin | undefined = undefined;
  private time = Number.NaN;

  private blockStart = NO_BLOCK;

  constructor(private readonly out: ByteBuffer) {
    this.values = new ValueWriter(out);
  }

  write(record: LogRecord): void {
    const { out, values } = this;
    // A full block is closed here rather than after its last record, which the sink may want to take back.
    if (this.blockStart === NO_BLOCK || out.length - this.blockStart >= BLOCK_SIZE) this.openBlock();
    let elapsed = record.time - this.time;
    if (record.origin !== this.origin || !(elapsed < 2 ** 50 && elapsed > -(2 ** 50))) {
      this.putOrigin(record);
      elapsed = 0;
    }
    this.time = record.time;

    const { entry, ownTemplate } = this.statements.get(record);
    putVarint(out, entry);
    putVarint(out, elapsed < 0 ? -2 * elapsed - 1 : 2 * elapsed);
    if (record.objectId !== undefined) putVarint(out, record.objectId);
    if (ownTemplate) values.value(record.template);
    const { args, entries } = record;
    for (let index = 0; index < args.length; index++) values.value(args[index]);
    for (let index = 1; index < entries.length; index += 2) values.value(entries[index]);

    if (out.length - this.blockStart > LONGEST_BODY) throw new RangeError("a record is over 128 MiB");
  }

  seal(): void {
    const { bytes, view, length } = this.out;
    const start = this.blockStart;
    this.blockStart = NO_BLOCK;
    // The sink may have taken back the block's only record, and the block with it.
    if (start === NO_BLOCK || length <= start) return;
    view.setUint32(start + LENGTH_AT, length - start - BODY_AT, true);
    view.setInt32(start + CHECKSUM_AT, checksum(bytes, start + LENGTH_AT, length), true);
    this.streamSize += length - start;
  }

  reset(): void {
    this.seal();
    this.needsCheckpoint = true;
  }

  private openBlock(): void {
    const { out } = this;
    this.seal();
    const previous = this.stream;
    if (this.needsCheckpoint || this.streamSize >= CHECKPOINT_EVERY || this.statementCount >= MOST_STATEMENTS)
      this.checkpoint();

    out.reserve(BODY_AT + 5);
    this.blockStart = out.length;
    out.bytes[out.length] = BLOCK_MARKER;
    out.view.setInt32(out.length + STREAM_AT, this.stream, true);
    out.length += BODY_AT;
    putVarint(out, this.blockNumber);
    if (this.blockNumber++ > 0) return;
    // This lets a reader drop the dictionaries of the stream that has just ended.
    out.view.setInt32(out.length, previous, true);
    out.length += 4;
  }

  private checkpoint(): void {
    for (const byte of [...MAGIC, VERSION, ~VERSION & 0xff]) this.out.byte(byte);
    this.stream = newStreamId();
    this.needsCheckpoint = false;
    this.streamSize = 0;
    this.blockNumber = 0;
    this.origin = undefined;
    this.values.forget();
    this.statements.clear();
    this.statementCount = 0;
  }

  private define(statement: Statement): { entry: number; ownTemplate: boolean } {
    putStatement(this.out, this.values, statement);
    return {
      entry: Entry.firstStatement + this.statementCount++,
      ownTemplate: statement.template === undefined,
    };
  }

  private putOrigin({ origin, time }: LogRecord): void {
    const { out, values } = this;
    this.origin = origin;
    out.byte(Entry.origin);
    putDouble(out, time);
    putDouble(out, origin.start);
    putVarint(out, origin.pid);
    putVarint(out, origin.threadId);
    values.name(origin.hostname);
    values.value(origin.threadName);
    values.value(origin.threadRate);
  }
}

/** Not `Math.random`, which tests and simulations seed, so that two processes would choose the same ids. */
function newStreamId(): number {
  return (crypto.getRandomValues(new Int32Array(1))[0] as number) || 1;
}
