import { Level, type LevelInfo, type Severity } from "@logweave/core";
import { findLevel } from "@logweave/levels";

/** pino's levels, from the least severe to the most. */
export const PINO_LEVELS = { trace: 10, debug: 20, info: 30, warn: 40, error: 50, fatal: 60 } as const;

export type PinoLevel = keyof typeof PINO_LEVELS;

export const LEVEL_NAMES = Object.keys(PINO_LEVELS) as PinoLevel[];

/** The shape of a pino logger's `levels`. */
export interface LevelTable {
  readonly values: Readonly<Record<string, number>>;
  readonly labels: Readonly<Record<number, string>>;
}

export const STANDARD_TABLE: LevelTable = {
  // Fastify checks a route's `logLevel` against this, and "silent" is one that it must accept.
  values: { ...PINO_LEVELS, silent: Number.POSITIVE_INFINITY },
  labels: Object.fromEntries(LEVEL_NAMES.map((name) => [PINO_LEVELS[name], name])),
};

/** One of pino's levels, as `emit` takes it. */
export interface Translated {
  readonly level: number;
  readonly levelInfo?: LevelInfo;
}

/** Encoders cache by the identity of a description, so each custom level has one. */
const customs = new Map<string, Translated>();

/** A name that Logweave knows is that level. Any other keeps its name, at the severity of its number. */
export function translateLevel(number: number, name: string | undefined): Translated {
  const known = name === undefined ? 0 : findLevel(name);
  if (known) return { level: known };
  const severity: Severity = LEVEL_NAMES.findLast((each) => PINO_LEVELS[each] <= number) ?? "trace";
  if (name === undefined) return { level: Level[severity] };

  const key = `${severity} ${name}`;
  const custom = customs.get(key) ?? {
    level: Level[severity],
    levelInfo: { name, label: name.toUpperCase(), severity },
  };
  if (customs.size < 256) customs.set(key, custom);
  return custom;
}
