import { reportProblem } from "@logweave/core";
import { onEnding } from "./ending.ts";
import { describeFailure, isBadData } from "./failure.ts";
import type { Settings } from "./options.ts";
import { RowQueue } from "./queue.ts";
import type { Row } from "./row.ts";
import { COLUMNS } from "./tables.ts";

const SHORTEST_WAIT = 200;
const LONGEST_WAIT = 15_000;

/**
 * Sends one batch at a time, and keeps it until the server has acknowledged it. No timer here holds the
 * process: during `flush()` and `shutdown()` the core's deadline does.
 */
export class Inserter {
  private readonly queue: RowQueue;
  private readonly stopListening: () => void;
  /** Ends a flush, by the sequence number that it waits for. */
  private readonly flushes = new Map<() => void, number>();
  /** The newest row, and the newest that may wait no longer. */
  private newest = 0;
  private due = 0;
  private lastChanceFor = 0;
  private nextEarlyInsert = 0;
  private batchTimer: NodeJS.Timeout | undefined = undefined;
  private retryTimer: NodeJS.Timeout | undefined = undefined;
  private failures = 0;
  /** Halved after a refusal, to find the rows that are to blame, and doubled after a success. */
  private batchSize: number;
  private request: AbortController | undefined = undefined;
  private closing: Promise<void> | undefined = undefined;
  private exiting = false;

  constructor(private readonly settings: Settings) {
    this.queue = new RowQueue(settings.batchSize, settings.maxQueueSize);
    this.batchSize = settings.batchSize;
    this.stopListening = onEnding((event) => (event === "exit" ? this.atExit() : this.lastChance()));
  }

  add(row: Row, urgent: boolean): void {
    if (this.closing) this.report("the sink is closed", 1);
    else if (this.exiting) this.report("the process is ending", 1);
    else if (this.queue.add(row)) this.schedule(row.sequence, urgent);
    else this.report("the queue is full", 1);
  }

  /** Rejects if rows are still here at the deadline. They stay in the queue. */
  async flush(): Promise<void> {
    if (this.closing) return this.closing;
    const { newest } = this;
    await this.drain();
    if (this.queue.holds(newest) && !this.closing) {
      throw new Error(`ClickHouse table ${this.settings.table} has not taken every record yet`);
    }
  }

  close(): Promise<void> {
    this.closing ??= this.drain().then(() => {
      this.stopListening();
      this.giveUp("the sink closed before every record was acknowledged");
    });
    return this.closing;
  }

  private schedule(sequence: number, urgent: boolean): void {
    const { interval } = this.settings;
    this.newest = sequence;
    // Each insert makes a part that the server must merge, so a storm of errors gets one early insert an interval.
    if (urgent && performance.now() >= this.nextEarlyInsert) {
      this.nextEarlyInsert = performance.now() + interval;
      this.sendAll();
    } else {
      this.batchTimer ??= setTimeout(() => this.sendAll(), interval).unref();
      this.pump();
    }
  }

  private sendAll(): void {
    clearTimeout(this.batchTimer);
    this.batchTimer = undefined;
    this.due = this.newest;
    this.pump();
  }

  /** Cuts the wait for a retry short too. */
  private sendNow(): void {
    clearTimeout(this.retryTimer);
    this.retryTimer = undefined;
    this.sendAll();
  }

  private pump(): void {
    if (this.request || this.retryTimer) return;
    if (this.queue.hasFullBatch || this.queue.holds(this.due)) void this.insert();
  }

  private async insert(): Promise<void> {
    const request = new AbortController();
    this.request = request;
    // The rest of the running code joins the batch, and no log call pays for serialising it.
    await undefined;
    const rows = this.queue.peek(this.batchSize);
    const failure = await this.post(rows, request.signal);
    if (request.signal.aborted) return;
    this.request = undefined;

    if (!failure) {
      this.batchSize = Math.min(this.batchSize * 2, this.settings.batchSize);
      this.finish(rows.length);
    } else if (isBadData(failure.cause)) {
      this.refused(rows, failure.cause);
    } else {
      this.backOff();
      this.report(`an insert failed: ${describeFailure(failure.cause)}`, 0, failure.cause);
    }
  }

  private refused(rows: readonly Row[], cause: unknown): void {
    this.batchSize = Math.ceil(rows.length / 2);
    this.due = Math.max(this.due, rows.at(-1)?.sequence ?? 0);
    const isToBlame = rows.length === 1;
    this.finish(isToBlame ? 1 : 0);
    if (isToBlame) this.report(`a record was refused: ${describeFailure(cause)}`, 1, cause);
  }

  private async post(values: Row[], signal: AbortSignal): Promise<{ cause: unknown } | undefined> {
    const { client, table, settings } = this.settings;
    try {
      await client.insert({
        table,
        values,
        format: "JSONEachRow",
        // Named, so that a table that lacks one is an error and not a silent skip.
        columns: Object.keys(COLUMNS) as [string, ...string[]],
        clickhouse_settings: settings,
        abort_signal: signal,
      });
      return undefined;
    } catch (cause) {
      return { cause };
    }
  }

  private finish(count: number): void {
    this.failures = 0;
    this.queue.remove(count);
    for (const [end, sequence] of this.flushes) if (!this.queue.holds(sequence)) end();
    this.pump();
  }

  /** The waits are random, so that a fleet does not fall on a recovering server all at once. */
  private backOff(): void {
    const wait = Math.min(SHORTEST_WAIT * 2 ** this.failures++, LONGEST_WAIT);
    this.retryTimer = setTimeout(() => this.sendNow(), (wait * (1 + Math.random())) / 2).unref();
  }

  /** Resolves when all that is queued now has gone, or at the deadline. */
  private async drain(): Promise<void> {
    if (this.queue.length === 0) return;
    await new Promise<void>((resolve) => {
      const end = () => {
        clearTimeout(deadline);
        this.flushes.delete(end);
        resolve();
      };
      const deadline = setTimeout(end, this.settings.timeout).unref();
      this.flushes.set(end, this.newest);
      this.failures = 0;
      this.sendNow();
    });
  }

  /** A program that simply ends gets one try at what is left, and no retry. */
  private lastChance(): void {
    for (const end of this.flushes.keys()) end();
    if (this.closing || this.lastChanceFor === this.newest) return;
    this.lastChanceFor = this.newest;
    this.sendNow();
  }

  private atExit(): void {
    this.exiting = true;
    this.giveUp("the process ended before every record was acknowledged");
  }

  private giveUp(why: string): void {
    const lost = this.queue.length;
    this.request?.abort();
    clearTimeout(this.batchTimer);
    clearTimeout(this.retryTimer);
    this.finish(lost);
    if (lost > 0) this.report(why, lost);
  }

  private report(what: string, lost: number, cause?: unknown): void {
    reportProblem({
      code: "clickhouse",
      message: `ClickHouse table ${this.settings.table}: ${what}`,
      lost,
      cause,
    });
  }
}
