export interface Limits {
  /** Levels of nesting in one value. Default 32. */
  depth: number;
  /** Items in one array, set or map, and keys in one object. Default 10,000. */
  items: number;
  /** Arguments of one call. Default 256. */
  arguments: number;
  /** About how many characters one record's text and values may take. Default 4 Mi. */
  size: number;
}

export const DEFAULT_LIMITS: Limits = { depth: 32, items: 10_000, arguments: 256, size: 1 << 22 };

/** The most that the binary format promises to read back. */
export const HIGHEST_LIMITS: Limits = { depth: 256, items: 1e6, arguments: 65_536, size: 16_777_216 };
