import { type Row, sizeOf } from "./row.ts";

/** Keeps an insert within what proxies take, and short enough not to stall the thread while it is serialised. */
const BATCH_BYTES = 1 << 22;

/** A day is a partition, and servers refuse an insert into more than 100. Replayed records can get there. */
const MOST_DAYS = 50;

/** The rows that the server has not acknowledged, oldest first. */
export class RowQueue {
  private readonly rows: Row[] = [];
  private readonly sizes: number[] = [];
  private bytes = 0;

  constructor(
    private readonly batchSize: number,
    private readonly capacity: number,
  ) {}

  get length(): number {
    return this.rows.length;
  }

  /** A small queue is sent when half full, so that it does not overflow while waiting for a batch to fill. */
  get hasFullBatch(): boolean {
    return this.rows.length >= this.batchSize || this.bytes >= Math.min(BATCH_BYTES, this.capacity / 2);
  }

  /** Whether a row with this sequence number, or an earlier one, is still here. */
  holds(sequence: number): boolean {
    return this.rows[0] !== undefined && this.rows[0].sequence <= sequence;
  }

  /** Returns `false` if there is no room. An empty queue takes a row of any size. */
  add(row: Row): boolean {
    const size = sizeOf(row);
    if (this.rows.length > 0 && this.bytes + size > this.capacity) return false;
    this.rows.push(row);
    this.sizes.push(size);
    this.bytes += size;
    return true;
  }

  /** The next batch. It stays in the queue, and counts against its capacity, until it is removed. */
  peek(most: number): Row[] {
    const days = new Set<string>();
    let count = 0;
    for (let bytes = 0; count < most && bytes < BATCH_BYTES && days.size < MOST_DAYS; count++) {
      const row = this.rows[count];
      if (!row) break;
      days.add(row.time.slice(0, 10));
      bytes += this.sizes[count] as number;
    }
    return this.rows.slice(0, count);
  }

  remove(count: number): void {
    this.rows.splice(0, count);
    for (const size of this.sizes.splice(0, count)) this.bytes -= size;
  }
}
