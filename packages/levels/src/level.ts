/**
 * One bit for each severity, so that any set of them can be on, and three flags to OR in.
 * Everything fits in 30 bits, which every JavaScript engine keeps as a small integer.
 */
export const Level = {
  trace: 1,
  debug: 2,
  info: 4,
  notice: 8,
  warn: 16,
  error: 32,
  fatal: 64,
  /** Passes any mask of the channel that the record is sent to, `off` included. */
  always: 128,
  /** Sends a copy to standard error. */
  stderr: 256,
  /** Sends a copy to syslog. */
  syslog: 512,
} as const;

/** From the least severe to the most. The name at index `n` has the bit `1 << n`. */
export const SEVERITIES = ["trace", "debug", "info", "notice", "warn", "error", "fatal"] as const;

export type Severity = (typeof SEVERITIES)[number];

export const SEVERITY_BITS = 0x7f;
export const CUSTOM_BITS = 0x3ffffc00;

const TWINS: Readonly<Record<string, Severity>> = {
  warning: "warn",
  err: "error",
  crit: "fatal",
  critical: "fatal",
  alarm: "fatal",
  verbose: "trace",
};

/** The bit of a built-in name or its twin, given in lower case; 0 for any other word. */
export function severityBit(name: string): number {
  const index = SEVERITIES.indexOf((Object.hasOwn(TWINS, name) ? TWINS[name] : name) as Severity);
  return index < 0 ? 0 : 1 << index;
}

/**
 * The bits that a mask needs for a record of this level to pass: its highest severity and all of its
 * custom bits. A level that has neither is judged as `info`.
 */
export function requiredBits(level: number): number {
  const severities = level & SEVERITY_BITS;
  const highest = severities && 1 << (31 - Math.clz32(severities));
  return highest | (level & CUSTOM_BITS) || Level.info;
}

/** Whether `mask` lets a record of this level through. `Level.always` is for the caller to honour. */
export function passes(mask: number, level: number): boolean {
  return (requiredBits(level) & ~mask) === 0;
}
