import {
  ByteBuffer,
  type Destination,
  type Encoder,
  type LogRecord,
  type RecordWriter,
} from "@logweave/core";
import { Batch } from "./batch.ts";

/** Encodes records into a batch, by the rules of `RecordWriter`. */
export class RecordBuffer {
  readonly out = new ByteBuffer();
  readonly batch: Batch;
  /** Its bytes rely on those before them, as in the binary format. */
  readonly chained: boolean;
  /** A chained batch is of no use to a new or emptied file, so its records are kept until it is out. */
  keepsRecords: boolean;
  kept = 0;
  private readonly writer: RecordWriter;
  private readonly records: (LogRecord | undefined)[] = [];
  private sealed = 0;

  constructor(encoder: Encoder, destination: Destination | undefined) {
    this.writer = encoder.open(this.out, destination);
    this.chained = this.writer.reset !== undefined;
    this.keepsRecords = this.chained;
    this.batch = new Batch(this.out, this.chained);
  }

  /** Throws what the encoder throws, and then holds no trace of the record. */
  add(record: LogRecord): void {
    try {
      this.writer.write(record);
    } catch (thrown) {
      this.cutBack();
      throw thrown;
    }
    this.batch.add();
    if (this.keepsRecords) this.records[this.kept++] = record;
  }

  /** Removes the record that was just added. */
  takeBack(): void {
    this.batch.count--;
    if (this.keepsRecords) this.records[--this.kept] = undefined;
    this.cutBack();
  }

  /** Makes the bytes ready to go. None of the records that this completes can be read without the others. */
  seal(): void {
    this.sealUpTo(this.batch.count);
  }

  /** Encodes a sealed batch, of which nothing has gone, so that it can start a file. */
  encodeAgain(): void {
    if (!this.keepsRecords) return;
    const { batch, out, writer } = this;
    const oldEnds = batch.ends.slice(0, batch.count);
    out.length = this.sealed = 0;
    writer.reset?.();
    for (const [index, oldEnd] of oldEnds.entries()) {
      writer.write(this.records[index] as LogRecord);
      batch.ends[index] = out.length;
      if (oldEnd !== oldEnds[index + 1]) this.sealUpTo(index + 1);
    }
  }

  /** Makes what follows readable without what came before. */
  reset(): void {
    this.seal();
    this.writer.reset?.();
  }

  /** Frees what a sealed batch no longer needs, after some or all of it has gone. */
  trim(): void {
    const { batch } = this;
    while (this.kept > 0) this.records[--this.kept] = undefined;
    this.keepsRecords = this.chained;
    if (batch.size > 0) {
      batch.compact();
    } else {
      batch.clear();
      this.out.clear();
    }
    this.sealed = batch.count;
  }

  private sealUpTo(count: number): void {
    if (this.writer.seal === undefined) return;
    this.writer.seal();
    for (; this.sealed < count; this.sealed++) this.batch.ends[this.sealed] = this.out.length;
  }

  private cutBack(): void {
    this.out.length = this.batch.end;
    this.reset();
  }
}
