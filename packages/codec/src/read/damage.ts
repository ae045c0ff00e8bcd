import { VERSION } from "../format.ts";

/** A stretch of input that gave no records. */
export interface Damage {
  /**
   * - `corrupt`: the bytes are no whole block.
   * - `orphaned`: the blocks are whole, but rely on definitions that were lost before them.
   * - `truncated`: the input ends in the middle of a block.
   * - `version`: a later release wrote it.
   * - `foreign`: nothing in the input is of this format.
   */
  readonly kind: "corrupt" | "orphaned" | "truncated" | "version" | "foreign";
  /** In bytes, from the start of the input. */
  readonly offset: number;
  readonly length: number;
  readonly message: string;
}

export function describeDamage(
  kind: Damage["kind"],
  offset: number,
  length: number,
  version: number,
): Damage {
  const messages = {
    corrupt: `damaged at byte ${offset}: skipped ${length} bytes`,
    orphaned: `skipped ${length} bytes at byte ${offset}: they rely on an earlier part that is missing or damaged`,
    truncated: `cut short: the ${length} bytes from byte ${offset} are an unfinished block`,
    version: `byte ${offset} starts format version ${version}, and this release reads up to version ${VERSION}: upgrade Logweave`,
    foreign: "not a Logweave binary log",
  };
  return { kind, offset, length, message: messages[kind] };
}
