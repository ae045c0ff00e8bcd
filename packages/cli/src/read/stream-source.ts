import type { Readable } from "node:stream";
import type { ByteSource, Piece } from "./file-source.ts";

/** Reads standard input, or any other stream, to its end. */
export class StreamSource implements ByteSource {
  position = 0;
  readonly size = undefined;
  private readonly pieces: AsyncIterator<Uint8Array, undefined>;

  constructor(private readonly stream: Readable) {
    this.pieces = stream[Symbol.asyncIterator]();
  }

  async read(): Promise<Piece> {
    const { value } = await this.pieces.next();
    this.position += value?.length ?? 0;
    return value;
  }

  async close(): Promise<void> {
    this.stream.destroy();
  }
}
