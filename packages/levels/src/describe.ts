import { CUSTOM_BITS, Level, requiredBits, SEVERITIES, SEVERITY_BITS, severityBit } from "./level.ts";
import { customLevel, type LevelInfo, registry } from "./registry.ts";

const BUILT_IN: readonly LevelInfo[] = /* @__PURE__ */ SEVERITIES.map((name) => ({
  name,
  label: name.toUpperCase(),
  severity: name,
}));

/** Encoders cache by the identity of a description, so one mask keeps giving the same object. */
const described = /* @__PURE__ */ new Map<number, LevelInfo>();

/** The name, label and severity under which a record of this level is reported. */
export function describeLevel(level: number): LevelInfo {
  return level & CUSTOM_BITS ? describeCustom(requiredBits(level)) : builtIn(level);
}

function builtIn(level: number): LevelInfo {
  return BUILT_IN[31 - Math.clz32(level & SEVERITY_BITS || Level.info)] as LevelInfo;
}

function describeCustom(bits: number): LevelInfo {
  const known = described.get(bits);
  if (known) return known;
  const customs = registry().levels.filter((custom) => custom.bit & bits);
  if (customs.length === 0) return builtIn(bits);

  const own = builtIn(customs.reduce((mask, custom) => mask | Level[custom.severity], 0));
  const judged = bits & SEVERITY_BITS ? builtIn(bits) : own;
  const label = customs.map((custom) => custom.label).join("+");
  const info = {
    name: customs.map((custom) => custom.name).join("+"),
    // `Level.error | sql` must not pass for ordinary SQL chatter.
    label: judged === own ? label : `${judged.label}+${label}`,
    severity: judged.severity,
  };
  if (described.size < 1024) described.set(bits, info);
  return info;
}

/** The bit of a built-in or custom level, in any letter case; 0 if there is none of that name. */
export function findLevel(name: string): number {
  const key = name.toLowerCase();
  return severityBit(key) || (customLevel(key)?.bit ?? 0);
}
