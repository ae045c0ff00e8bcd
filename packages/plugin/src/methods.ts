import { Level, SEVERITIES } from "@logweave/levels";

/** The logger's methods whose level is in their name. */
export const FIXED_LEVELS: ReadonlyMap<string, number> = new Map([
  ...SEVERITIES.map((name): [string, number] => [name, Level[name]]),
  ["always", Level.notice | Level.always],
]);

/** Every method whose calls the plugin may rewrite. */
export const METHODS: ReadonlySet<string> = new Set([
  ...FIXED_LEVELS.keys(),
  "at",
  "enabled",
  "message",
  "scope",
]);

/** Code without a match has nothing to rewrite, and need not be parsed. */
export const MENTIONS_METHOD = new RegExp(`(?:[./]\\s*|\\[\\s*["'\`])(?:${[...METHODS].join("|")})\\b`);
