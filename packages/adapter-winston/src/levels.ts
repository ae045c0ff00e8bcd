import { Level, type LevelInfo, type Severity } from "@logweave/core";
import { CUSTOM_BITS, describeLevel, findLevel } from "@logweave/levels";

/** winston's level names with their ranks. The lowest rank is the most severe. */
export type Ranks = Readonly<Record<string, number>>;

/** The npm and syslog levels that Logweave has no name for. winston's `verbose` ranks above its `debug`. */
const SEVERITIES = new Map<string, Severity>([
  ["emerg", "fatal"],
  ["alert", "fatal"],
  ["http", "debug"],
  ["verbose", "debug"],
  ["silly", "trace"],
]);

/** Encoders cache by the identity of a description, so each level has one. */
const described = new Map<string, LevelInfo>();

/** The Logweave level for one of winston's. One with an unknown name goes by its neighbours in rank. */
export function levelFor(name: string, ranks: Ranks): number {
  const known = knownLevel(name);
  if (known) return known;
  const others = Object.entries(ranks)
    .filter(([other]) => knownLevel(other))
    .sort(([, left], [, right]) => left - right);
  const [neighbour] = others.find(([, rank]) => rank >= (ranks[name] ?? 0)) ?? others.at(-1) ?? ["info"];
  return Level[describeLevel(knownLevel(neighbour)).severity];
}

/** Keeps the name of a level that Logweave has not defined. */
export function levelInfoFor(name: string, level: number): LevelInfo | undefined {
  if (findLevel(name) === level) return undefined;
  const { severity } = describeLevel(level);
  const key = `${severity} ${name}`;
  const info = described.get(key) ?? { name, label: name.toUpperCase(), severity };
  if (described.size < 256) described.set(key, info);
  return info;
}

function knownLevel(name: string): number {
  const found = findLevel(name);
  const severity = SEVERITIES.get(name);
  return severity && !(found & CUSTOM_BITS) ? Level[severity] : found;
}
