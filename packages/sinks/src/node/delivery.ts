import type { Problem } from "@logweave/core";
import { atExit, cancelAtExit, isExiting } from "../exit.ts";
import { failure } from "../failure.ts";
import { timers } from "./builtins.ts";
import type { Ledger } from "./ledger.ts";
import type { Output } from "./output.ts";
import type { RecordBuffer } from "./record-buffer.ts";
import { type Flow, markOf, type Patience, Waiter } from "./wait.ts";

const SOONEST_RETRY = 1;
const LATEST_RETRY = 100;

/** Gets a buffer's bytes to an output. What a full pipe will not take stays in the buffer as a backlog. */
export class Delivery {
  hasBacklog = false;
  private readonly waiter: Waiter;
  private written = 0;
  private timer: NodeJS.Timeout | undefined = undefined;
  private delay = SOONEST_RETRY;

  private readonly flow: Flow = { isDone: () => this.push(), position: () => this.written };

  /** `resume` is called later, and at exit, while there is a backlog. It must call `send` without waiting. */
  constructor(
    private readonly buffer: RecordBuffer,
    private readonly output: Output,
    private readonly ledger: Ledger,
    patience: Patience,
    private readonly resume: () => void,
  ) {
    this.waiter = new Waiter(patience);
  }

  /** Never throws: what cannot be written is counted in the ledger. */
  send(thorough: boolean, mayWait: boolean): void {
    const { buffer } = this;
    if (buffer.batch.count === 0) {
      buffer.trim();
      return;
    }
    try {
      buffer.seal();
      if (!this.hasBacklog) this.prepare(thorough);
    } catch (thrown) {
      this.fail(thrown);
    }
    if (!this.push()) {
      if (isExiting()) this.endWait(this.waiter.waitToEnd(this.flow));
      else if (mayWait) this.waiter.wait(this.flow);
    }
    this.settle();
  }

  /**
   * Runs `drain`. If that leaves a backlog, the promise resolves when it has gone or has not moved for too
   * long, and says which. The time that `drain` has waited counts.
   */
  follow(drain: () => void): Promise<boolean> | undefined {
    const mark = markOf(this.flow);
    drain();
    if (!this.hasBacklog) return undefined;
    const isDone = () => {
      this.resume();
      return !this.hasBacklog;
    };
    return this.waiter.follow({ ...this.flow, isDone }, mark);
  }

  /** Gives up on the backlog, unless the wait for it has ended well. */
  endWait(done: boolean): void {
    if (done) return;
    this.buffer.seal();
    this.abandon({ code: "overflow", message: `nothing is reading ${this.output.name}` });
    this.settle();
  }

  private prepare(thorough: boolean): void {
    const { buffer, output } = this;
    if (buffer.chained && !buffer.keepsRecords) output.admit?.(buffer.batch);
    else if (output.prepare(buffer.batch, thorough)) buffer.encodeAgain();
  }

  /** Returns whether the batch is done with, in one way or the other. */
  private push(): boolean {
    const { batch } = this.buffer;
    if (batch.size === 0) return true;
    try {
      this.written += batch.sendTo(this.output);
      if (batch.size > 0) return false;
      this.output.commit?.();
    } catch (thrown) {
      this.fail(thrown);
    }
    return true;
  }

  private fail(thrown: unknown): void {
    this.abandon(failure("write", `cannot write to ${this.output.name}`, thrown));
  }

  private abandon(problem: Problem): void {
    const { lost, unannounced } = this.buffer.batch.abandon(this.output);
    this.buffer.reset();
    this.ledger.note({ ...problem, lost }, unannounced);
  }

  private settle(): void {
    const hadBacklog = this.hasBacklog;
    this.buffer.trim();
    this.hasBacklog = this.buffer.batch.size > 0;
    if (this.hasBacklog) {
      atExit(this.resume);
      this.timer ??= timers.setTimeout(() => this.retry(), this.delay).unref();
    } else if (hadBacklog) {
      cancelAtExit(this.resume);
    }
  }

  private retry(): void {
    const before = this.written;
    this.timer = undefined;
    this.resume();
    this.delay = this.written === before ? Math.min(this.delay * 2, LATEST_RETRY) : SOONEST_RETRY;
  }
}
