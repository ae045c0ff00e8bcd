import { seededRandom } from "./random.ts";

/**
 * Twice as many values as any entrant's dictionary holds, so that coming round again flatters nobody. With
 * many more, each would be a miss in the processor's cache, which a value that a program has just used is not.
 */
const POOL_SIZE = 1 << 13;

export const random = seededRandom(20261220);

const words = (text: string): string[] => text.split(" ");
export const NOUNS = words(
  "order cart invoice session token payment shipment user account report image message job queue lease index bucket " +
    "schema replica snapshot",
);

export function pick<T>(items: readonly T[]): T {
  return items[random(items.length)] as T;
}

const hex = (count: number): string => Array.from({ length: count }, () => random(16).toString(16)).join("");

/** Joined from parts, as a parser would leave them: flat, and not shared with a literal. */
export const VALUES = {
  number: (): number => random(10_000_000),
  count: (): number => random(200),
  duration: (): number => random(100_000) / 100,
  uuid: (): string => [8, 4, 4, 4, 12].map(hex).join("-"),
  id: (): string => [pick(NOUNS).slice(0, 3), hex(10)].join("_"),
  user: (): string => ["user", random(50_000)].join(""),
  address: (): string => [10, random(256), random(256), `${random(256)}:${1024 + random(60_000)}`].join("."),
  file: (): string => ["/var/data", pick(NOUNS), `${hex(6)}.${pick(["json", "png", "csv"])}`].join("/"),
  status: (): string => pick(["ok", "pending", "retrying", "failed"]),
};

/** Gives the value for the nth call. */
export function pool<T>(make: () => T, size: number = POOL_SIZE): (index: number) => T {
  const items = Array.from({ length: size }, make);
  return (index) => items[index & (size - 1)] as T;
}
