import type { Batch, ByteTaker } from "./batch.ts";

/** Where a sink's bytes go. Methods throw what the system call threw. */
export interface Output extends ByteTaker {
  /** For reports. */
  readonly name: string;
  /** How many more bytes fit before the file must be rotated. */
  readonly room: number;
  /**
   * Gets ready for a batch. Returns true if the batch will start a new file, or follow bytes that are not
   * ours. Unless `thorough`, it may rely on what it saw a moment ago.
   */
  prepare(batch: Batch, thorough: boolean): boolean;
  /** Takes the place of `prepare` for a batch that makes sense only after the last. Throws if that is gone. */
  admit?(batch: Batch): void;
  /** No change of file is due, and none can come that would cost a batch unless someone destroys the file. */
  readonly isSteady: boolean;
  /** Hears that a batch is complete. */
  commit?(): void;
  /** Lets go of the destination. The next `prepare` opens it again. */
  release(): void;
  /** Completes the work that goes on in the background, if there is any. */
  finish?(): Promise<void> | undefined;
}
