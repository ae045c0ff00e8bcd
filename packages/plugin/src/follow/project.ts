import { readFileSync } from "node:fs";
import { scanModule } from "../scan/scan.ts";
import { languageOf } from "../syntax/parse.ts";
import type { Target } from "./evaluation.ts";

/** The bundler's own resolution, with its aliases. It gives nothing for what is external or missing. */
export type Resolve = (specifier: string, importer: string) => Promise<string | undefined>;

export const IN_PACKAGE = /[\\/]node_modules[\\/]/;

/** The modules that imports have led to. It holds for one build: a change to any file calls for a new one. */
export class Project {
  private readonly targets = new Map<string, Target>();
  private readonly files = new Map<string, Target>();

  /** Where an import leads, if `load` has been asked already. */
  target(specifier: string, importer: string): Target | undefined {
    return this.targets.get(`${importer}\0${specifier}`);
  }

  async load(specifier: string, importer: string, resolve: Resolve): Promise<void> {
    // An import that fails is the bundler's to report, when it gets there.
    const file = await resolve(specifier, importer).catch(() => undefined);
    this.targets.set(`${importer}\0${specifier}`, file ? this.read(file) : {});
  }

  private read(file: string): Target {
    let target = this.files.get(file);
    if (!target) {
      const language = IN_PACKAGE.test(file) ? undefined : languageOf(file);
      const code = language && readSource(file);
      const isOwn = language !== undefined && code !== undefined;
      target = { file, isOwn, module: isOwn ? scanModule(file, code, language) : undefined };
      this.files.set(file, target);
    }
    return target;
  }
}

/** Gives nothing for a module that is not a file, such as one that another plugin makes up. */
export function readSource(file: string): string | undefined {
  try {
    return readFileSync(file, "utf8");
  } catch {
    return undefined;
  }
}
