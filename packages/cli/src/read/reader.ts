import type { LogRecord } from "@logweave/core";
import { describeFailure } from "../failure.ts";
import { AnyFormatParser } from "./any-format.ts";
import { type ByteSource, FileSource, type Piece } from "./file-source.ts";
import { gunzip, isGzip } from "./gunzip.ts";
import { currentFile } from "./rotation.ts";
import { StreamSource } from "./stream-source.ts";

export const STANDARD_INPUT = "-";

/** Binary records are so small that a larger batch of them keeps the garbage collector busy copying it. */
const BINARY_PIECE = 1 << 14;

/** Records in file order, and the bytes that each takes there. */
export interface Batch {
  readonly records: LogRecord[];
  readonly sizes: number[];
}

export interface ReaderOptions {
  /** Expects the file to grow, and to be rotated or emptied. */
  readonly follow: boolean;
  /** Hears of damage and of failures to read, each with the file's name. */
  onProblem(message: string): void;
  /** Hears of a guess that the user should know of, though nothing is wrong. */
  onNotice(message: string): void;
}

/** One log of any format, gzipped or not, a batch at a time. It never throws: it reports, and ends. */
export class LogReader {
  /** Nothing more will ever come. */
  finished = false;
  readonly source: ByteSource;
  private readonly path: () => string;
  private readonly follow: boolean;
  private batch: Batch = { records: [], sizes: [] };
  private parser = this.newParser();
  private start: "new" | "emptied" | undefined = "new";
  private unparsed: Uint8Array | undefined;
  private unpacked: AsyncGenerator<Uint8Array, undefined> | undefined;

  /** @param file A path, `-`, or a function that gives the path of a file whose name changes. */
  constructor(
    file: string | (() => string),
    private readonly options: ReaderOptions,
  ) {
    this.path = typeof file === "string" ? () => currentFile(file) : file;
    this.follow = options.follow && file !== STANDARD_INPUT;
    this.source =
      file === STANDARD_INPUT ? new StreamSource(process.stdin) : new FileSource(this.path, this.follow);
  }

  get name(): string {
    return this.path() === STANDARD_INPUT ? "standard input" : this.path();
  }

  /** At least one record, or `undefined` when there is none for now. */
  async next(): Promise<Batch | undefined> {
    try {
      while (!this.finished && this.batch.records.length === 0 && (await this.advance()));
    } catch (error) {
      if (!this.finished) this.report(describeFailure(error));
      await this.finish();
    }
    const { batch } = this;
    if (batch.records.length === 0) return undefined;
    this.batch = { records: [], sizes: [] };
    return batch;
  }

  async close(): Promise<void> {
    this.finished = true;
    await this.source.close();
    await this.unpacked?.return(undefined);
  }

  /** Takes one piece, and says whether there was one. */
  private async advance(): Promise<boolean> {
    const piece = this.unparsed ?? (await this.read());
    if (this.finished) return false;
    if (piece === "replaced") this.restart();
    else if (piece === "emptied") this.start = "emptied";
    else if (piece) this.take(piece);
    else this.parser.rest();
    if (this.parser.refused || (!piece && (!this.follow || this.unpacked))) await this.finish();
    return piece !== undefined;
  }

  private async read(): Promise<Piece> {
    return this.unpacked ? (await this.unpacked.next()).value : this.source.read();
  }

  private take(piece: Uint8Array): void {
    const bytes = this.parser.binary && !this.start ? piece.subarray(0, BINARY_PIECE) : piece;
    this.unparsed = bytes.length < piece.length ? piece.subarray(bytes.length) : undefined;
    if (this.start === "emptied" && !this.parser.continuesWith(bytes)) this.restart();
    if (this.start === "new" && isGzip(bytes)) this.unpacked = gunzip(bytes, this.source);
    else this.parser.push(bytes);
    this.start = undefined;
  }

  private restart(): void {
    this.parser.end();
    this.parser = this.newParser();
    this.start = "new";
  }

  private async finish(): Promise<void> {
    if (!this.finished) this.parser.end();
    await this.close();
  }

  private newParser(): AnyFormatParser {
    return new AnyFormatParser({
      onRecord: (record, size) => {
        this.batch.records.push(record);
        this.batch.sizes.push(size);
      },
      onProblem: (message) => this.report(message),
      onNotice: (message) => this.options.onNotice(`${this.name}: ${message}`),
    });
  }

  private report(message: string): void {
    this.options.onProblem(`${this.name}: ${message}`);
  }
}
