import { isExiting } from "../../exit.ts";
import { type Flow, type Patience, Waiter } from "../wait.ts";
import { Cell, Flag, LARGEST_FRAME, RING_SIZE } from "./ring.ts";
import type { WriterThread } from "./thread.ts";

/** Puts frames into a thread's ring, and waits for room or for the ring to empty as the options say. */
export class Producer {
  private readonly waiter: Waiter;
  /** Counts and wraps like `Cell.done`. */
  private records = 0;
  /** It has dropped a record, and goes on until half of the ring is free, so that gaps are few. */
  private overflowing = false;

  constructor(
    readonly thread: WriterThread,
    patience: Patience,
  ) {
    this.waiter = new Waiter(patience);
  }

  /** The records that are neither written nor counted as lost. */
  get pending(): number {
    return (this.records - this.thread.ring.read(Cell.done)) | 0;
  }

  /** Whether a record is worth encoding. */
  isAccepting(): boolean {
    if (this.overflowing) this.overflowing = !this.makeRoom(RING_SIZE / 2);
    return !this.overflowing;
  }

  /** Returns false if there was no room. `from` must have three bytes to spare. */
  put(from: DataView, length: number, flags: number, announces: number): boolean {
    const { thread } = this;
    let start = 0;
    do {
      const size = Math.min(length - start, LARGEST_FRAME);
      if (!thread.ring.hasRoom(size) && !this.makeRoom(size)) {
        this.overflowing = true;
        return false;
      }
      const part = (start > 0 ? Flag.continued : 0) | (start + size < length ? Flag.unfinished : 0);
      thread.ring.put(from, start, size, flags | part, announces);
      start += size;
    } while (start < length);
    if (announces === 0 && flags < Flag.period) this.records = (this.records + 1) | 0;
    thread.help();
    return true;
  }

  /** Blocks until all is written, or until nothing has moved for too long. The result says which. */
  drain(): boolean {
    this.thread.takeOver();
    return this.waiter.waitToEnd(this.untilWritten());
  }

  /** Like `drain`, without blocking. Returns true if there is nothing to wait for. */
  follow(): true | Promise<boolean> {
    const flow = this.untilWritten();
    return flow.isDone() || this.waiter.follow(flow);
  }

  private makeRoom(size: number): boolean {
    const flow = this.until(() => this.thread.ring.hasRoom(size));
    return isExiting() ? this.waiter.waitToEnd(flow) : this.waiter.wait(flow);
  }

  private untilWritten(): Flow {
    const { ring } = this.thread;
    const head = ring.read(Cell.head);
    return this.until(() => ((ring.read(Cell.tail) - head) | 0) >= 0);
  }

  private until(holds: () => boolean): Flow {
    const { thread } = this;
    return {
      isDone() {
        if (!holds()) thread.hurry();
        return holds();
      },
      position: () => thread.ring.read(Cell.tail),
    };
  }
}
