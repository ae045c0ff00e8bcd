import { relative } from "node:path";
import type MagicString from "magic-string";
import { Evaluator } from "./follow/evaluator.ts";
import type { Project, Resolve } from "./follow/project.ts";
import { MENTIONS_METHOD } from "./methods.ts";
import type { Settings } from "./options.ts";
import { Editor } from "./rewrite/editor.ts";
import { canGuard, guard, locate } from "./rewrite/guard.ts";
import { findLines } from "./rewrite/lines.ts";
import { findOverrides } from "./rewrite/overrides.ts";
import { findSites, type Site } from "./rewrite/sites.ts";
import { canStrip, strip } from "./rewrite/strip.ts";
import type { Module } from "./scan/module.ts";
import { scanModule } from "./scan/scan.ts";
import { type Language, languageOf } from "./syntax/parse.ts";

/** What the rewriting of a file needs from the build that it is part of. */
export interface Build {
  readonly settings: Settings;
  readonly root: string;
  readonly project: Project;
  readonly resolve: Resolve;
  /** Hears of each other file that the result depends on. */
  watch(file: string): void;
  warn(message: string): void;
}

/** Rewrites the log calls in a module. Gives nothing if it has none, or does not parse. */
export async function transform(code: string, id: string, build: Build): Promise<MagicString | undefined> {
  const language = languageOf(id);
  const { keep, given } = build.settings;
  const mayOverride = given.keep !== undefined && /\bextends\b/.test(code);
  if (!language || !(mayOverride || MENTIONS_METHOD.test(code))) return undefined;
  const module = scanModule(fileOf(id), code, language);
  if (!module) return undefined;

  const { sites, overrides } = await followImports(build, (evaluator) => ({
    sites: findSites(module, evaluator),
    overrides: mayOverride ? findOverrides(module, evaluator, keep) : [],
  }));
  for (const { field, parentFile } of overrides) {
    build.warn(
      `A class in ${shown(module.file, build)} sets "${field}" to what may need calls that keep removes from its ` +
        `parent in ${shown(parentFile, build)}. Use a field of another name, or exclude the parent's file.`,
    );
  }
  return sites.length > 0 ? rewrite(module, language, sites, build) : undefined;
}

function shown(file: string, { root }: Build): string {
  return relative(root, file).replaceAll("\\", "/");
}

export function fileOf(id: string): string {
  return id.replace(/\?.*/s, "");
}

/**
 * Bundlers resolve asynchronously, and only the few imports that lead to a call's object matter. So each
 * round notes the imports that it lacked, and the last round is the one that lacks none.
 */
async function followImports<T>(build: Build, examine: (evaluator: Evaluator) => T): Promise<T> {
  const { project, root, settings } = build;
  for (;;) {
    const lacking = new Map<string, () => Promise<void>>();
    const consulted = new Set<string>();
    const evaluator = new Evaluator({
      root,
      loggers: settings.loggers,
      target(specifier, { file }) {
        const target = project.target(specifier, file);
        if (!target) lacking.set(`${file}\0${specifier}`, () => project.load(specifier, file, build.resolve));
        if (target?.file && target.isOwn) consulted.add(target.file);
        return target ?? {};
      },
    });
    const findings = examine(evaluator);
    if (lacking.size === 0) {
      for (const file of consulted) build.watch(file);
      return findings;
    }
    await Promise.all([...lacking.values()].map((load) => load()));
  }
}

function rewrite(module: Module, language: Language, sites: Site[], build: Build): MagicString | undefined {
  const { keep, source } = build.settings;
  const editor = new Editor(module.code);
  const lines = source ? findLines(module, language) : undefined;
  const file = shown(module.file, build);

  for (const site of sites) {
    if (editor.isReplaced(site.candidate.member)) continue;
    const { logger, bits, candidate } = site;
    const isOff = bits !== undefined && !keep(logger, bits);
    const line = logger.mayHaveSource ? undefined : lines?.get(candidate);
    const place = line === undefined ? undefined : `${file}:${line}`;
    if (isOff && canStrip(site)) strip(site, editor, language !== "jsx");
    else if (canGuard(site)) guard(site, place, editor);
    else if (candidate.method !== "enabled") locate(site, place, editor);
  }
  return editor.finish();
}
