import { randomUUID } from "node:crypto";
import { closeSync, openSync, readSync, unlinkSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { binaryEncoder, createDecoder } from "@logweave/codec";
import { ByteBuffer, type LogRecord } from "@logweave/core";

/** Small enough to decode in about a millisecond, and large enough that its dictionaries pay. */
const PAGE_RECORDS = 2048;
const PAGE_BYTES = 1 << 18;

export interface Page {
  /** The id of its first record. */
  readonly first: number;
  readonly records: readonly LogRecord[];
}

/**
 * A private copy of the records, in pages of the binary format that can each be decoded alone. It makes
 * any record quick to reach, even if it came from a pipe, a gzip file, or a file that has been rotated away.
 */
export class Spool {
  private count = 0;
  private readonly descriptor: number;
  /** The last page, which is not in the file yet. */
  private readonly out = new ByteBuffer(2 * PAGE_BYTES);
  private readonly writer = binaryEncoder().open(this.out);
  private readonly firsts = [0];
  private readonly offsets = [0];
  private latest: Page = { first: 0, records: [] };

  constructor() {
    const path = join(tmpdir(), `logweave-view-${randomUUID()}`);
    this.descriptor = openSync(path, "wx+", 0o600);
    // With no name, the copy is gone when the process is, however that ends.
    unlinkSync(path);
  }

  add(record: LogRecord): void {
    const held = this.count - (this.firsts.at(-1) as number);
    if (held === PAGE_RECORDS || this.out.length >= PAGE_BYTES) this.turnPage();
    this.writer.write(record);
    this.count++;
  }

  pageWith(id: number): Page {
    if (id >= this.latest.first && id < this.latest.first + this.latest.records.length) return this.latest;
    const page = this.firsts.findLastIndex((first) => first <= id);
    const records: LogRecord[] = [];
    const decoder = createDecoder({
      onRecord: (record) => records.push(record),
      onDamage({ message }) {
        throw new Error(`the viewer's temporary copy is unreadable: ${message}`);
      },
    });
    decoder.push(this.bytesOf(page));
    decoder.end();
    this.latest = { first: this.firsts[page] as number, records };
    return this.latest;
  }

  close(): void {
    closeSync(this.descriptor);
  }

  private bytesOf(page: number): Uint8Array {
    const [start = 0, end] = this.offsets.slice(page, page + 2);
    if (end === undefined) {
      this.writer.seal?.();
      return this.out.contents();
    }
    const bytes = Buffer.allocUnsafe(end - start);
    return bytes.subarray(0, readSync(this.descriptor, bytes, 0, bytes.length, start));
  }

  private turnPage(): void {
    const { out, writer } = this;
    writer.seal?.();
    const offset = this.offsets.at(-1) as number;
    for (let done = 0; done < out.length; )
      done += writeSync(this.descriptor, out.bytes, done, out.length - done, offset + done);
    this.firsts.push(this.count);
    this.offsets.push(offset + out.length);
    out.clear();
    writer.reset?.();
  }
}
