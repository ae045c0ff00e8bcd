import type { Severity } from "./level.ts";

/** How outputs report a level mask. */
export interface LevelInfo {
  /** `info`, or a custom level's name. Several custom names are joined with `+`. */
  readonly name: string;
  /** What text shows: `INFO`, `SQL`. */
  readonly label: string;
  /** Where the level stands for outputs with a fixed scale. */
  readonly severity: Severity;
}

export interface CustomLevel extends LevelInfo {
  readonly bit: number;
}

interface Registry {
  readonly levels: CustomLevel[];
  readonly listeners: Set<() => void>;
}

const KEY = Symbol.for("logweave.levels.v1");
const shared = globalThis as { [KEY]?: Registry };

/** Shared by every copy of this package in the thread, so that a name has one bit. */
export function registry(): Registry {
  shared[KEY] ??= { levels: [], listeners: new Set() };
  return shared[KEY];
}

export function customLevel(name: string): CustomLevel | undefined {
  return registry().levels.find((level) => level.name === name);
}

/** Calls `listener` after each new custom level: a mask made earlier may have named it. */
export function onLevelDefined(listener: () => void): void {
  registry().listeners.add(listener);
}
