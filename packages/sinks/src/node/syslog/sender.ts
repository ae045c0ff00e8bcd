import { reportProblem } from "@logweave/core";
import { DatagramLink } from "./datagram-link.ts";
import { type ExitWatcher, watchExit } from "./exit.ts";
import type { Ending, Link, LinkEvents } from "./link.ts";
import type { Settings } from "./options.ts";
import { MessageQueue } from "./queue.ts";
import { StreamLink } from "./stream-link.ts";

const BATCH_SIZE = 1 << 16;
const FIRST_DELAY = 100;
const LONGEST_DELAY = 10_000;

/** A flush or a close that is under way. */
interface Waiter {
  isDone(): boolean;
  settle(done: boolean): void;
}

/**
 * Keeps messages until a link has taken them, and replaces a link that ends. Its timers hold no process:
 * the deadline of the core's `flush()` or `shutdown()` does that, for as long as the caller chose.
 */
export class Sender implements LinkEvents, ExitWatcher {
  private readonly queue = new MessageQueue();
  private readonly waiters = new Set<Waiter>();
  private readonly stopWatching: () => void;
  private link: Link | undefined;
  private linkedAt = performance.now();
  private delay = FIRST_DELAY;
  private retry: NodeJS.Timeout | undefined = undefined;
  private endOfTurn: NodeJS.Immediate | undefined = undefined;
  /** How many messages were ever queued. */
  private accepted = 0;
  private closing: Promise<void> | undefined = undefined;
  private exiting = false;

  constructor(private readonly settings: Settings) {
    // At once, so that the first record can be the last words of a crash.
    this.link = this.createLink();
    this.stopWatching = watchExit(this);
  }

  add(message: Buffer, urgent: boolean): void {
    const { queue } = this;
    if (this.closing || !this.hasRoomFor(message)) {
      this.report(this.closing ? "the sink is closed" : "the queue is full", 1);
      return;
    }
    queue.add(message);
    this.accepted++;
    if (this.exiting) this.atExit();
    else if (urgent || queue.bytes >= BATCH_SIZE) this.pump();
    else this.endOfTurn ??= setImmediate(() => this.pump());
  }

  /** Rejects if the messages are still here at the deadline. They stay in the queue. */
  async flush(): Promise<void> {
    if (this.closing) return this.closing;
    const target = this.accepted;
    if (await this.hurryUntil(() => this.accepted - this.waiting >= target)) return;
    if (!this.closing) throw new Error(`${this.settings.name} has not taken every record yet`);
  }

  close(): Promise<void> {
    this.closing ??= this.hurryUntil(() => {
      if (this.waiting === 0) this.link?.end();
      return this.waiting === 0 && !this.link;
    }).then(() => {
      this.stopWatching();
      this.abandon("the sink closed before every record was sent");
    });
    return this.closing;
  }

  onProgress(): void {
    this.pump();
  }

  onEnd({ error, unsent, lost }: Ending): void {
    this.link = undefined;
    this.queue.putBack(unsent);
    // A receiver that accepts and hangs up must not be hammered, so only a link that lasted is a success.
    if (performance.now() - this.linkedAt > LONGEST_DELAY) this.delay = FIRST_DELAY;
    // The jitter keeps a fleet from coming back in step.
    this.retry = setTimeout(() => this.retryNow(), this.delay * (0.5 + Math.random() / 2)).unref();
    this.delay = Math.min(this.delay * 2, LONGEST_DELAY);
    this.pump();
    if (error) this.report(describe(error), lost, error);
  }

  beforeExit(): void {
    for (const waiter of this.waiters) waiter.settle(false);
  }

  atExit(): void {
    this.exiting = true;
    this.pump();
    if (this.waiting > 0) this.abandon("the process ended before every record was known to be sent");
  }

  private get waiting(): number {
    return this.queue.length + (this.link?.pending ?? 0);
  }

  private hasRoomFor(message: Buffer): boolean {
    if (this.queue.bytes + message.length <= this.settings.maxQueueSize) return true;
    this.pump();
    return this.queue.length === 0;
  }

  private pump(): void {
    clearImmediate(this.endOfTurn);
    this.endOfTurn = undefined;
    if (this.queue.length > 0 && !this.link && !this.retry && !this.exiting) this.relink();
    while (this.queue.length > 0 && this.link?.ready) this.link.send(this.queue.take(BATCH_SIZE));
    for (const waiter of this.waiters) if (waiter.isDone()) waiter.settle(true);
  }

  private retryNow(): void {
    clearTimeout(this.retry);
    this.retry = undefined;
    this.pump();
  }

  private hurryUntil(isDone: () => boolean): Promise<boolean> {
    return new Promise((resolve) => {
      const deadline = setTimeout(() => waiter.settle(false), this.settings.timeout).unref();
      const waiter: Waiter = {
        isDone,
        settle: (done) => {
          clearTimeout(deadline);
          this.waiters.delete(waiter);
          resolve(done);
        },
      };
      this.waiters.add(waiter);
      this.delay = FIRST_DELAY;
      this.retryNow();
    });
  }

  private relink(): void {
    this.linkedAt = performance.now();
    try {
      this.link = this.createLink();
    } catch (error) {
      this.onEnd({ error: error as Error, unsent: [], lost: 0 });
    }
  }

  private createLink(): Link {
    return new (this.settings.transport === "udp" ? DatagramLink : StreamLink)(this.settings, this);
  }

  private abandon(why: string): void {
    const lost = this.waiting;
    this.queue.take(Number.POSITIVE_INFINITY);
    this.link?.destroy();
    this.link = undefined;
    this.retryNow();
    if (lost > 0) this.report(why, lost);
  }

  private report(what: string, lost: number, cause?: Error): void {
    reportProblem({ code: "syslog", message: `${this.settings.name}: ${what}`, lost, cause });
  }
}

/** A host with several addresses fails with an error that has no message of its own. */
function describe(error: NodeJS.ErrnoException): string {
  return error.message.trim() || error.code || "the connection failed";
}
