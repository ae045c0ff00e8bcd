import type { Destination, Encoder, LogRecord, Sink } from "@logweave/core";
import { isUrgent } from "../urgency.ts";
import { BATCH_SIZE } from "./batch.ts";
import { Delivery } from "./delivery.ts";
import type { Schedule } from "./file/schedule.ts";
import { Ledger } from "./ledger.ts";
import type { Output } from "./output.ts";
import { RecordBuffer } from "./record-buffer.ts";
import { isWorkerThread } from "./thread.ts";
import { atEndOfTurn, isLastTurn, watchForLastTurn } from "./turn.ts";
import type { Patience } from "./wait.ts";

/** How much may wait for a reader that has fallen behind. */
const LARGEST_BACKLOG = 1 << 22;

/**
 * A batch that fills, or gets this many records, within this many microseconds is part of a burst. Keeping
 * the records of the next one would add a quarter to the cost of a binary record (measured: 35 ns, in write
 * barriers and collections). So that one cannot be encoded again, and is counted as lost if the file is
 * destroyed meanwhile.
 */
const BURST_RECORDS = 256;
const BURST_TIME = 50_000;

/** No record is this early, so the first comparison in `write` also finds a sink that is between batches. */
const NO_BATCH = Number.NEGATIVE_INFINITY;

export interface BufferSettings extends Patience {
  readonly sync: boolean;
  readonly destination?: Destination;
  readonly schedule?: Schedule | undefined;
}

/** Decides when to drain. `write` is the hot path: all that it might do is folded into `until` and `limit`. */
export class BufferedSink implements Sink {
  readonly ledger = new Ledger(() => this.resume());
  private readonly buffer: RecordBuffer;
  private readonly delivery: Delivery;
  /** A worker can be ended with no warning, so it must hold nothing. */
  private readonly holdsNothing = isWorkerThread();

  /** A record of this time or later needs `begin`. */
  private until = NO_BATCH;
  /** A buffer of this length or more needs `attend`. */
  private limit = 0;
  /** Where in the buffer the batch starts, after any backlog. */
  private start = 0;
  private begunAt = 0;
  private writesThrough = false;
  private scheduled = false;
  /** It is dropping records, and goes on until half of the backlog has gone, so that gaps are few. */
  private overflowing = false;
  private triedAt = 0;

  constructor(
    encoder: Encoder,
    private readonly output: Output,
    private readonly settings: BufferSettings,
  ) {
    this.buffer = new RecordBuffer(encoder, settings.destination);
    this.delivery = new Delivery(this.buffer, output, this.ledger, settings, () => this.resume());
    watchForLastTurn();
  }

  write(record: LogRecord): void {
    if (record.time >= this.until && !this.begin(record)) return;
    const { buffer } = this;
    buffer.add(record);
    if (buffer.out.length >= this.limit || buffer.kept === BURST_RECORDS || isUrgent(record))
      this.attend(record);
  }

  flush(): Promise<void> | undefined {
    const backlog = this.delivery.follow(() => this.drainAll(true));
    this.ledger.report();
    return backlog?.then((done) => {
      if (!done) this.ledger.note({ code: "deadline", message: `nothing is reading ${this.output.name}` });
      this.ledger.report();
    });
  }

  close(): Promise<void> | undefined {
    const backlog = this.delivery.follow(() => this.drainAll(true));
    if (!backlog) return this.release();
    return backlog.then((done) => {
      this.delivery.endWait(done);
      return this.release();
    });
  }

  reopen(): void {
    this.drain(true);
    if (!this.delivery.hasBacklog) this.output.release();
    this.ledger.report();
  }

  /** Starts a batch. Returns false if the record has been dropped instead. */
  private begin(record: LogRecord): boolean {
    const { schedule, sync } = this.settings;
    if (schedule?.hasTurned(record.time)) {
      this.drain(true);
      schedule.turn();
    }
    if (this.until !== NO_BATCH) return true;
    this.ledger.channel = record.channel;
    if (this.delivery.hasBacklog && this.isOverflowing()) {
      this.ledger.note({ code: "overflow", message: `${this.output.name} is not read fast enough`, lost: 1 });
      this.ledger.report();
      return false;
    }
    this.overflowing = false;
    this.writesThrough = sync || this.holdsNothing || isLastTurn();
    if (!this.writesThrough && !this.scheduled) {
      atEndOfTurn(this.endTurn);
      this.scheduled = true;
    }
    this.start = this.buffer.out.length;
    this.begunAt = record.time;
    this.addNotice();
    this.setLimit();
    this.until = schedule ? schedule.end : Number.POSITIVE_INFINITY;
    return true;
  }

  private attend(record: LogRecord): void {
    const { buffer } = this;
    const size = buffer.out.length - this.start;
    const overflows = size > this.output.room;
    const inBurst = record.time - this.begunAt < BURST_TIME && this.output.isSteady && this.scheduled;
    if (overflows && buffer.batch.count > 1) {
      // The others fill the file, and this one starts the next.
      buffer.takeBack();
      this.drain(true);
      buffer.add(record);
      this.drain(true);
    } else if (overflows || size >= BATCH_SIZE || (inBurst && buffer.kept === BURST_RECORDS)) {
      this.drain(true);
      if (inBurst) buffer.keepsRecords = false;
    } else if (this.writesThrough || isUrgent(record)) {
      this.drain(this.settings.sync);
    } else {
      buffer.seal();
      this.setLimit();
    }
    this.ledger.report();
  }

  private setLimit(): void {
    const { buffer, output } = this;
    const drainAt = this.start + Math.min(BATCH_SIZE, output.room + 1);
    // Sealing often enough tells which records a short write has cost, and keeps blocks whole on a shared pipe.
    const sealAt = buffer.out.length + (Math.min(BATCH_SIZE, output.atomicSize) >> 1);
    this.limit = this.writesThrough ? 0 : Math.min(drainAt, buffer.chained ? sealAt : drainAt) | 0;
  }

  private isOverflowing(): boolean {
    const most = this.holdsNothing ? 0 : LARGEST_BACKLOG >> (this.overflowing ? 1 : 0);
    if (this.buffer.batch.size <= most) return false;
    // A loop that only logs gives the retry timer no chance.
    if (performance.now() - this.triedAt >= 1) {
      this.drain(false);
      this.triedAt = performance.now();
    }
    this.overflowing = this.buffer.batch.size > most;
    return this.overflowing;
  }

  private addNotice(): void {
    const { buffer, ledger } = this;
    const { unannounced } = ledger;
    if (unannounced === 0) return;
    try {
      buffer.add(ledger.notice());
      buffer.batch.markNotice(unannounced);
    } catch {
      // The encoder cannot take a notice, and `onError` has had the count.
    }
    ledger.unannounced = 0;
  }

  private drain(thorough: boolean, mayWait = true): void {
    this.until = NO_BATCH;
    this.delivery.send(thorough, mayWait);
  }

  /** Drains, and follows up with the notice of earlier losses, for which there may be room now. */
  private drainAll(mayWait: boolean): void {
    this.drain(true, mayWait);
    if (this.delivery.hasBacklog || this.ledger.unannounced === 0) return;
    this.addNotice();
    this.drain(true, false);
  }

  private resume(): void {
    this.drainAll(false);
    this.ledger.report();
  }

  private release(): Promise<void> | undefined {
    this.drain(true, false);
    this.ledger.stopRetrying();
    this.output.release();
    this.ledger.report();
    return this.output.finish?.();
  }

  private readonly endTurn = (): void => {
    this.scheduled = false;
    this.drain(false);
    this.ledger.report();
  };
}
