import { timers } from "./builtins.ts";

const SHORTEST_SLEEP = 0.05;
const LONGEST_SLEEP = 5;

let cell: Int32Array | undefined;

/** Blocks the thread until `isDone` says so, or for `milliseconds`. Returns whether it is done. */
export function waitUntil(isDone: () => boolean, milliseconds: number): boolean {
  const deadline = performance.now() + milliseconds;
  for (let sleep = SHORTEST_SLEEP; !isDone(); sleep = Math.min(sleep * 1.5, LONGEST_SLEEP)) {
    if (performance.now() >= deadline) return false;
    cell ??= new Int32Array(new SharedArrayBuffer(4));
    Atomics.wait(cell, 0, 0, sleep);
  }
  return true;
}

/** What a sink's `overflow` and `maxWait` options come to. */
export interface Patience {
  readonly overflow: "wait" | "drop";
  readonly maxWait: number;
}

/** Something that takes bytes at its own pace. */
export interface Flow {
  /** Moves what can be moved now, and says whether the wait is over. */
  isDone(): boolean;
  /** A number that changes whenever bytes have moved. */
  position(): number;
}

/** Where a flow stood at some time. */
export interface Mark {
  readonly position: number;
  readonly time: number;
}

export function markOf(flow: Flow): Mark {
  return { position: flow.position(), time: performance.now() };
}

/** Decides how long the calling thread waits for a destination that is slow. */
export class Waiter {
  /** Where the destination stood when it last took nothing for a whole wait. */
  private stalledAt: number | undefined = undefined;
  private gaveUpAt: number | undefined = undefined;

  constructor(private readonly patience: Patience) {}

  /** Waits once at most, and not at all for a destination that has not moved since the last wait. */
  wait(flow: Flow): boolean {
    if (flow.isDone()) return true;
    const before = flow.position();
    if (this.patience.overflow === "drop" || before === this.stalledAt) return false;
    if (waitUntil(flow.isDone, this.patience.maxWait)) return true;
    this.stalledAt = before;
    return false;
  }

  /** For when there is no later chance: whatever the policy, waits for as long as the destination moves. */
  waitToEnd(flow: Flow): boolean {
    while (!flow.isDone()) {
      const before = flow.position();
      if (before === this.gaveUpAt) return false;
      waitUntil(() => flow.isDone() || flow.position() !== before, this.patience.maxWait);
      this.gaveUpAt = before;
    }
    return true;
  }

  /** Like `waitToEnd`, without blocking. Its timers keep the process alive. */
  async follow(flow: Flow, { position, time: movedAt }: Mark = markOf(flow)): Promise<boolean> {
    while (!flow.isDone()) {
      if (flow.position() !== position) [position, movedAt] = [flow.position(), performance.now()];
      else if (performance.now() - movedAt >= this.patience.maxWait) return false;
      await new Promise((resolve) => timers.setTimeout(resolve, 1));
    }
    return true;
  }
}
