import type { LogRecord } from "../record.ts";

/**
 * Where records go. Only `write` is required.
 *
 * A sink that throws or rejects harms neither the caller nor the other sinks: the record is counted as
 * lost and `onError` hears of it. A sink that loses records later, on its own, says so with
 * `reportProblem`, at a point where it could take another `write`, because `onError` may log.
 */
export interface Sink {
  /**
   * Takes one record. Records come in the order in which they were logged, and never while an earlier
   * `write` is on the stack. The record may be kept but not changed. A returned promise delays `flush()`
   * and not the next record.
   */
  write(record: LogRecord): void | PromiseLike<void>;
  /**
   * Sends on whatever is waiting. It is also called when the process exits, where only its synchronous
   * part runs.
   */
  flush?(): void | PromiseLike<void>;
  /** Flushes, then releases what the sink holds. It must be safe to call again. */
  close?(): void | PromiseLike<void>;
  /** Opens the destination anew, after something else has moved the file away. */
  reopen?(): void;
  /** The file that is being written now. */
  readonly file?: string | undefined;
  /** Asks for `record.source` even at the price of a stack trace. Read when the configuration changes. */
  readonly wantsSource?: boolean | undefined;
  /** Makes this the sink, whichever channel it is on, that `Level.stderr` or `Level.syslog` copies to. */
  readonly role?: "stderr" | "syslog" | undefined;
}
