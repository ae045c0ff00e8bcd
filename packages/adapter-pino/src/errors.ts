import { isErrorValue, type Value, valueObject } from "@logweave/core";

const DEEPEST = 16;

/** Whether this is what one of pino's error serializers makes. */
export function isSerializedError(value: unknown): boolean {
  const { message, stack } = Object(value);
  return typeof message === "string" && typeof stack === "string";
}

/** Marks a serialized error as an error again, so that sinks show its stack as they do any other's. */
export function reviveError(serialized: unknown, depth = 0): unknown {
  if (typeof serialized !== "object" || serialized === null || Array.isArray(serialized)) return serialized;
  if (serialized instanceof Error || isErrorValue(serialized) || depth > DEEPEST) return serialized;

  const inner = (value: unknown) => (isSerializedError(value) ? reviveError(value, depth + 1) : value);
  const { type = "Error", message = "", aggregateErrors, ...rest } = serialized as Record<string, unknown>;
  if (aggregateErrors !== undefined) rest.errors = aggregateErrors;
  const entries = Object.entries(rest).flatMap(([key, value]) => [
    key,
    key === "errors" && Array.isArray(value) ? value.map(inner) : inner(value),
  ]);
  return valueObject(["type", type, "message", message, ...entries] as Value[], true);
}
