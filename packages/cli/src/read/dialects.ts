import type { LevelInfo, Severity, Value } from "@logweave/core";
import { describeLevel, findLevel, Level, SEVERITY_BITS } from "@logweave/levels";

/** pino's and bunyan's scale, in tens. */
const NUMBERED: readonly Severity[] = ["trace", "trace", "debug", "info", "warn", "error", "fatal"];

/** winston's names, from its npm and syslog scales, that are not ours too. */
const FOREIGN_NAMES = new Map<string, Severity>([
  ["silly", "trace"],
  ["http", "debug"],
  ["alert", "fatal"],
  ["emerg", "fatal"],
]);

export const INFO: LevelInfo = describeLevel(Level.info);

/** Encoders cache by the identity of a description, so each is made once. */
const named = new Map<string, LevelInfo>();
const MOST_NAMES = 1000;

/** The level that a JSON line states, as a number or a name. */
export function readLevel(level: Value, levelName: Value): LevelInfo | undefined {
  if (typeof level === "string")
    return /^\d0$/.test(level) ? readLevel(Number(level), levelName) : namedLevel(level, undefined);
  if (typeof level !== "number") return undefined;
  const severity = NUMBERED[Math.max(0, Math.min(6, Math.floor(level / 10)))] as Severity;
  return (typeof levelName === "string" && namedLevel(levelName, severity)) || describeLevel(Level[severity]);
}

function namedLevel(written: string, stated: Severity | undefined): LevelInfo | undefined {
  const key = stated ? `${stated} ${written}` : written;
  const known = named.get(key);
  if (known) return known;
  const name = withoutColor(written).trim().toLowerCase();
  if (!/^[a-z][\w+-]*$/.test(name) || named.size >= MOST_NAMES) return undefined;
  const bit = findLevel(name) & SEVERITY_BITS;
  const severity = stated ?? FOREIGN_NAMES.get(name) ?? "info";
  // An error with a custom bit must still look like an error, and a line does not say which it was.
  const label = stated && Level[stated] >= Level.warn ? `${stated}+${name}` : name;
  const info = bit ? describeLevel(bit) : { name, label: label.toUpperCase(), severity };
  named.set(key, info);
  return info;
}

/** Microseconds since the epoch, from a date or from a count in any unit from seconds to nanoseconds. */
export function readTime(time: Value): number | undefined {
  let micros = Number.NaN;
  if (typeof time === "number" || (typeof time === "string" && /^\d{9,}(\.\d+)?$/.test(time))) {
    const count = Number(time);
    if (count >= 1e8) micros = count * (count < 1e11 ? 1e6 : count < 1e14 ? 1e3 : count < 1e17 ? 1 : 1e-3);
  } else if (typeof time === "string" && /^\d{4}[-/]\d\d[-/]\d\d|[a-z]{3}.* \d{4} /i.test(time)) {
    // Other spellings, such as 01/02/2026, have no one meaning. They stay as a field.
    const finer = /[.,]\d{3}(\d{1,3})/.exec(time)?.[1] ?? "";
    micros = Date.parse(time.replace(/(?<=:\d\d),/, ".")) * 1000 + Number(finer.padEnd(3, "0"));
  }
  return Number.isSafeInteger(Math.round(micros)) ? Math.round(micros) : undefined;
}

export function withoutColor(text: string): string {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: a colour code starts with one
  return text.replace(/\x1b\[[\d;]*m/g, "");
}
