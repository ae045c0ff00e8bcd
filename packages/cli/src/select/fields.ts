import { jsonForm, type LogRecord, renderText, type Value, type ValueObject } from "@logweave/core";
import { findLevel, SEVERITIES } from "@logweave/levels";
import { readLevel } from "../read/dialects.ts";

export type RecordTest = (record: LogRecord) => boolean;

/** What can be asked for by name, when the record has no field of that name. */
const PROPERTIES = new Map<string, (record: LogRecord) => Value>([
  ["msg", (record) => record.message],
  ["level", (record) => record.levelInfo.name],
  ["path", (record) => record.path],
  ["logger", (record) => record.path],
  ["pid", (record) => record.origin.pid],
  ["hostname", (record) => record.origin.hostname],
  ["source", (record) => record.source],
  ["className", (record) => record.className],
]);

const CONDITION = /^([^=!<>~]+)(!=|>=|<=|=|>|<|~)(.*)$/s;

/** Parses `key=value`, or the same with `!=`, `<`, `<=`, `>`, `>=`, or `~` for "contains". */
export function conditionTest(condition: string): RecordTest {
  const [, key, operator, wanted] = CONDITION.exec(condition) ?? [];
  if (!key || !operator) throw new TypeError("expected key=value, or the same with !=, <, <=, >, >= or ~");
  return fieldTest(key.trim(), operator, (wanted as string).trim());
}

/** A dotted key looks inside objects. An array matches when it, or one of its items, does. */
export function fieldTest(key: string, operator: string, wanted: string): RecordTest {
  if (operator === "!=") {
    const equal = fieldTest(key, "=", wanted);
    return (record) => !equal(record);
  }
  if (key === "level" && operator !== "~") return levelCondition(operator, wanted);
  const read = fieldReader(key);
  const test = valueTest(operator, wanted);
  return (record) => {
    const value = read(record);
    return value !== undefined && ((Array.isArray(value) && value.some(test)) || test(value));
  };
}

/** Levels compare by severity, not as words, and pino's numbers name them too. */
function levelCondition(operator: string, wanted: string): RecordTest {
  const isNumber = /^[1-6]0$/.test(wanted);
  const named = isNumber ? readLevel(wanted, undefined)?.severity : SEVERITIES[Math.log2(findLevel(wanted))];
  const rank = named ? SEVERITIES.indexOf(named) : -1;
  const read = fieldReader("level");
  const asWritten = valueTest(operator, wanted);
  const bySeverity = valueTest(operator, String(rank));
  return (record) => {
    const { name, severity } = record.levelInfo;
    const value = read(record);
    if (value !== name) return asWritten(value);
    if (operator === "=" && !isNumber) return name === (named ?? wanted.toLowerCase());
    return rank >= 0 && bySeverity(SEVERITIES.indexOf(severity));
  };
}

/** A value as a condition spells it, which is the same whether it was read from binary or from JSON. */
export function valueText(value: Value): string {
  return typeof value === "string" ? value : renderText(jsonForm(value));
}

function valueTest(operator: string, wanted: string): (value: Value) => boolean {
  const number = wanted === "" ? Number.NaN : Number(wanted);
  if (operator === "=")
    return (value) =>
      typeof value === "number" ? value === number || `${value}` === wanted : valueText(value) === wanted;
  if (operator === "~") {
    const part = wanted.toLowerCase();
    return (value) => valueText(value).toLowerCase().includes(part);
  }
  const order = (value: Value): number => {
    const text = typeof value === "number" ? value : valueText(value);
    if (!Number.isNaN(number)) return text === "" ? Number.NaN : Number(text) - number;
    return typeof text === "number" ? Number.NaN : Number(text > wanted) - Number(text < wanted);
  };
  const sign = operator[0] === "<" ? -1 : 1;
  return operator.length === 2 ? (value) => order(value) * sign >= 0 : (value) => order(value) * sign > 0;
}

function fieldReader(key: string): (record: LogRecord) => Value {
  const [first, ...rest] = key.split(".");
  const property = PROPERTIES.get(key);
  return (record) => {
    const { entries } = record;
    let inner: Value;
    for (let index = 0; index < entries.length; index += 2) {
      if (entries[index] === key) return entries[index + 1];
      if (entries[index] === first) inner = rest.reduce(member, entries[index + 1]);
    }
    return inner === undefined ? property?.(record) : inner;
  };
}

function member(value: Value, key: string): Value {
  if (value instanceof Map) return value.get(key);
  return typeof value === "object" && value !== null && Object.hasOwn(value, key)
    ? (value as ValueObject)[key]
    : undefined;
}
