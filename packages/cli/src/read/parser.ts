import type { LogRecord } from "@logweave/core";

export interface ParserEvents {
  /** `size` is the number of bytes that the record takes in its file, before compression. */
  onRecord(record: LogRecord, size: number): void;
  onProblem(message: string): void;
  onNotice(message: string): void;
}

/** Turns bytes, in pieces of any size, into records. The bytes are not kept. */
export interface Parser {
  push(bytes: Uint8Array): void;
  end(): void;
}
