import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

export type Exports = string | { readonly [key: string]: Exports };

export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly exports: Readonly<Record<string, Exports>>;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly peerDependencies?: Readonly<Record<string, string>>;
}

export interface Package {
  /** The name of its folder. */
  readonly id: string;
  readonly folder: string;
  readonly manifest: Manifest;
}

/** The published packages. */
export const PACKAGES: readonly Package[] = readdirSync(join(ROOT, "packages"))
  .map((id) => ({ id, folder: join(ROOT, "packages", id) }))
  .filter(({ folder }) => existsSync(join(folder, "package.json")))
  .map((found) => ({
    ...found,
    manifest: JSON.parse(readFileSync(join(found.folder, "package.json"), "utf8")),
  }));

/** The files under `folder` whose names match, as full paths. */
export function filesIn(folder: string, pattern: RegExp): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return names
    .filter((name) => pattern.test(name))
    .sort()
    .map((name) => join(folder, name));
}
