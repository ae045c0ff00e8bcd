import { findLevel, Level, type Severity } from "@logweave/levels";
import { reportOnce } from "../problems.ts";

/** A level's name works too. One that is only flags, or makes no sense, is logged as `info` rather than lost. */
export function judgeable(level: number | Severity): number {
  const bits = bitsOf(level);
  return bits & 0x3ffffc7f ? bits : bits | Level.info;
}

export function bitsOf(level: number | Severity): number {
  return typeof level === "number" ? level & 0x3fffffff : typeof level === "string" ? bitOfName(level) : 0;
}

function bitOfName(name: string): number {
  const bit = findLevel(name);
  if (!bit) reportOnce("config", `unknown level "${name}"`);
  return bit;
}
