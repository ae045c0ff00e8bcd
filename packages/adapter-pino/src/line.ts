const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** The keys and values of a JSON line, or nothing if it is some other text. */
export function parseLine(line: string): Record<string, unknown> | undefined {
  try {
    const parsed = JSON.parse(/[:,[]-?\d{16}/.test(line) ? line.replace(STRING_OR_NUMBER, keepDigits) : line);
    return parsed && typeof parsed === "object" && !Array.isArray(parsed) ? parsed : undefined;
  } catch {
    return undefined;
  }
}

/** pino writes a bigint as a bare number, which parsing would round. */
function keepDigits(token: string): string {
  return /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token;
}

/** Microseconds since the epoch, from what any of pino's time functions writes. */
export function parseTime(time: unknown): number | undefined {
  let microseconds = Number.NaN;
  if (typeof time === "number" || (typeof time === "string" && /^\d+$/.test(time))) {
    // Seconds, milliseconds, microseconds and nanoseconds are told apart by size, for any date since 1974.
    const count = Number(time);
    microseconds = count * (count < 1e11 ? 1e6 : count < 1e14 ? 1e3 : count < 1e17 ? 1 : 1e-3);
  } else if (typeof time === "string" && /^\d{4}-\d\d-\d\dT/.test(time)) {
    microseconds = Date.parse(time) * 1000 + Number(/\.\d{3}(\d{3})/.exec(time)?.[1] ?? 0);
  }
  return Number.isSafeInteger(Math.round(microseconds)) ? Math.round(microseconds) : undefined;
}
