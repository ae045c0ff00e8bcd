import { LEVEL_NAME } from "./expression.ts";
import { Level, SEVERITIES, type Severity, severityBit } from "./level.ts";
import { customLevel, registry } from "./registry.ts";

export interface LevelOptions {
  /** Where outputs with a fixed scale report it. Default: `info`. */
  severity?: Severity;
  /** What text shows. Default: the name in capitals. */
  label?: string;
}

const FIRST_CUSTOM_BIT = 1 << 10;
const MOST_CUSTOM_LEVELS = 20;

/**
 * Returns a new level bit, which is off until a rule names it or says `all`.
 * Defining a name again at the same severity returns the same bit, so a module may be loaded twice.
 */
export function defineLevel(name: string, options: LevelOptions = {}): number {
  const refuse = (cause: string) => new TypeError(`Cannot define the level "${name}": ${cause}`);
  if (typeof name !== "string" || !LEVEL_NAME.test(name)) {
    throw refuse("a name is a letter followed by letters, digits, _ or -");
  }
  if (typeof options !== "object") throw refuse('its options are like { severity: "debug" }');
  const unknown = Object.keys(options ?? {}).find((option) => option !== "severity" && option !== "label");
  if (unknown) throw refuse(`it takes a severity and a label, not ${unknown}`);
  const key = name.toLowerCase();
  if (severityBit(key) || key in Level || ["off", "all", "silent"].includes(key)) {
    throw refuse("the name is built in");
  }
  const severity = SEVERITIES[Math.log2(severityBit(String(options.severity ?? "info").toLowerCase()))];
  if (!severity) throw refuse(`severity must be one of ${SEVERITIES.join(", ")}`);
  const label = options.label ?? key.toUpperCase();
  if (typeof label !== "string" || !/^[^\p{C}\s]{1,32}$/u.test(label)) {
    throw refuse("a label is 1 to 32 visible characters");
  }

  const known = customLevel(key);
  if (known && known.severity !== severity) throw refuse(`it already has the severity ${known.severity}`);
  if (known) return known.bit;

  const { levels, listeners } = registry();
  if (levels.length === MOST_CUSTOM_LEVELS) throw refuse(`all ${MOST_CUSTOM_LEVELS} custom levels are taken`);
  const bit = FIRST_CUSTOM_BIT << levels.length;
  levels.push({ name: key, label, severity, bit });
  for (const listener of listeners) listener();
  return bit;
}
