import type { ByteBuffer } from "@logweave/core";

/**
 * Text that is written often, encoded once. Its bytes are held eight to a number, because a few
 * eight-byte stores are several times quicker than `Uint8Array.set` at these lengths. No eight bytes of
 * valid UTF-8 spell a NaN, so no bit is changed on the way.
 */
export interface Chunk {
  readonly words: readonly number[];
  readonly size: number;
}

const utf8 = /* @__PURE__ */ new TextEncoder();
const scratch = /* @__PURE__ */ new Uint8Array(4096);
const scratchView = /* @__PURE__ */ new DataView(scratch.buffer);

export function chunkOf(text: string): Chunk {
  const fits = text.length * 3 + 8 <= scratch.length;
  const bytes = fits ? scratch : new Uint8Array(text.length * 3 + 8);
  const view = fits ? scratchView : new DataView(bytes.buffer);
  const size = utf8.encodeInto(text, bytes).written;
  // Padding with spaces keeps every word a true double, so that all chunks have one shape.
  bytes.fill(0x20, size, size + 8);
  const words = [view.getFloat64(0, true)];
  for (let offset = 8; offset < size; offset += 8) words.push(view.getFloat64(offset, true));
  return { words, size };
}

export function putChunk(out: ByteBuffer, chunk: Chunk): void {
  const { words, size } = chunk;
  out.reserve(size + 8);
  const { view, length } = out;
  for (let index = 0; index < words.length; index++) {
    view.setFloat64(length + index * 8, words[index] as number, true);
  }
  out.length = length + size;
}

/** The same for a few bytes that change too often to be made a chunk. `from` needs eight to spare. */
export function putCopy(out: ByteBuffer, from: ByteBuffer): void {
  const { view: source, length: size } = from;
  out.reserve(size + 8);
  const { view, length } = out;
  for (let offset = 0; offset < size; offset += 8) {
    view.setFloat64(length + offset, source.getFloat64(offset, true), true);
  }
  out.length = length + size;
}

const MOST_CACHED = 4096;
const LONGEST_CACHED = 1024;

/** The chunks for paths or keys. It is bounded, and starts again when it is full. */
export class ChunkCache {
  private readonly chunks = new Map<string, Chunk>();

  constructor(private readonly spell: (key: string) => string) {}

  get(key: string): Chunk {
    return this.chunks.get(key) ?? this.add(key);
  }

  private add(key: string): Chunk {
    const chunk = chunkOf(this.spell(key));
    if (this.chunks.size === MOST_CACHED) this.chunks.clear();
    if (key.length <= LONGEST_CACHED) this.chunks.set(key, chunk);
    return chunk;
  }
}
