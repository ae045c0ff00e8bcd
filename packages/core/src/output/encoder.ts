import type { LogRecord } from "../record.ts";
import type { ByteBuffer } from "./byte-buffer.ts";

/** A format. It has no state of its own, so any number of sinks can share one. */
export interface Encoder {
  /** `text`, `json`, `binary`, or a name of your own. */
  readonly format: string;
  /** See `Sink.wantsSource`. A sink passes this on. */
  readonly wantsSource?: boolean | undefined;
  /** Starts one stream of bytes, which goes into `out`. */
  open(out: ByteBuffer, destination?: Destination): RecordWriter;
}

export interface Destination {
  /** A person is watching, so colour is welcome. */
  readonly terminal?: boolean;
}

/**
 * One stream of encoded records. The sink owns the buffer, and may use it in three ways:
 *
 * - call `seal`, take the bytes, and set `length` to 0;
 * - take back the last record, or one whose `write` threw, by restoring `length` and then calling `seal`
 *   and `reset`;
 * - between a `seal` and the next `write`, call `reset`.
 */
export interface RecordWriter {
  /** Appends one whole record, with its line end if it has one. */
  write(record: LogRecord): void;
  /** Completes the bytes in the buffer, so that they can be written out, even between another writer's. */
  seal?(): void;
  /** Makes what follows readable without what came before: a new file starts, or bytes were lost. */
  reset?(): void;
}
