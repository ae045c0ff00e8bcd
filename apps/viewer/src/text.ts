const pad = (number: number, width = 2) => String(number).padStart(width, "0");

const dateOf = (time: number) => new Date(Math.floor(time / 1000));

/** Times are microseconds since the epoch, and are shown in the browser's zone. */
export function dayText(time: number): string {
  const date = dateOf(time);
  return `${date.getFullYear()}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`;
}

export function clockText(time: number, digits: 0 | 3 | 6 = 3): string {
  const date = dateOf(time);
  const fraction = digits ? `.${pad(((time % 1e6) + 1e6) % 1e6, 6).slice(0, digits)}` : "";
  return `${pad(date.getHours())}:${pad(date.getMinutes())}:${pad(date.getSeconds())}${fraction}`;
}

const counts = new Intl.NumberFormat("en-US");
const shortCounts = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 3 });

export function countText(count: number): string {
  return counts.format(count);
}

export function shortCountText(count: number): string {
  return (count < 10_000 ? counts : shortCounts).format(count);
}

export function baseName(path: string): string {
  return path.split(/[\\/]/).at(-1) ?? path;
}
