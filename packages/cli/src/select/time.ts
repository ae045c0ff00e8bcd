const UNITS: Readonly<Record<string, number>> = { ms: 1, s: 1e3, m: 6e4, h: 36e5, d: 864e5, w: 6048e5 };

const SPAN = /(\d+(?:\.\d+)?)(ms|[smhdw])/g;
const MOMENT =
  /^(\d{4}-\d\d-\d\d)?(?:(?:^|[T ])(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)? ?(Z|[+-]\d\d:?\d\d)?$/i;

/**
 * Microseconds since the epoch, from a date, a time of day, a span before `now` or a count of seconds or
 * milliseconds. A date with no zone is read as the output shows it: local, or in UTC.
 */
export function parseMoment(written: string, now: number, utc: boolean): number {
  const text = written.trim();
  if (text === "now") return now * 1000;
  if (/^\d{9,13}(\.\d+)?$/.test(text)) return Math.round(Number(text) * (Number(text) < 1e11 ? 1e6 : 1e3));
  if (text !== "" && text.replace(SPAN, "") === "") {
    let span = 0;
    for (const [, count, unit] of text.matchAll(SPAN))
      span += Number(count) * (UNITS[unit as string] as number);
    return Math.round((now - span) * 1000);
  }
  const [, date, hour, minute = "00", second = "00", fraction = "", zone] = MOMENT.exec(text) ?? [];
  const day = date ?? today(now, utc);
  const clock = `${(hour ?? "0").padStart(2, "0")}:${minute}:${second}`;
  const time = Date.parse(`${day}T${clock}${zone?.toUpperCase() ?? (utc ? "Z" : "")}`);
  // The runtime would read the 30th of February as a day in March.
  if ((!date && !hour) || Number.isNaN(time) || !new Date(day).toISOString().startsWith(day)) {
    throw new TypeError(
      'expected a time such as "2026-03-01", "2026-03-01 14:30" or "14:30", or a span such as "15m"',
    );
  }
  return time * 1000 + Number(fraction.padEnd(6, "0").slice(0, 6));
}

function today(now: number, utc: boolean): string {
  const offset = utc ? 0 : new Date(now).getTimezoneOffset() * 60_000;
  return new Date(now - offset).toISOString().slice(0, 10);
}
