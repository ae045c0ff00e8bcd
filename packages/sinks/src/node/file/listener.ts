import type { Problem } from "@logweave/core";

export interface FileListener {
  /** Hears of a problem that costs no records, possibly in the middle of a drain. */
  note(problem: Problem): void;
  /** Is called after `note` when no drain is under way. */
  report(): void;
}
