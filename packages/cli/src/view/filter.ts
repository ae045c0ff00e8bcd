import { Refusal } from "./http.ts";

export interface Filter {
  readonly search: string;
  /** Names of levels. */
  readonly hidden: readonly string[];
  /** A path, which covers those below it. */
  readonly path: string;
  readonly statement: number | undefined;
  readonly since: number | undefined;
  readonly until: number | undefined;
}

export function readFilter(query: URLSearchParams): Filter {
  return {
    search: query.get("q")?.trim() ?? "",
    hidden: query.getAll("hide").sort(),
    path: query.get("path") || "/",
    statement: readInteger(query, "statement"),
    since: readInteger(query, "since"),
    until: readInteger(query, "until"),
  };
}

export function readInteger(query: URLSearchParams, name: string): number | undefined {
  const text = query.get(name);
  if (text === null) return undefined;
  if (!/^-?\d+$/.test(text) || !Number.isSafeInteger(Number(text))) {
    throw new Refusal(400, `"${name}" in the address must be a whole number, not "${text}"`);
  }
  return Number(text);
}

export function coversPath({ path: chosen }: Filter, path: string): boolean {
  return chosen === "/" || path === chosen || path.startsWith(`${chosen}/`);
}
