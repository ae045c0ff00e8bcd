import type { Node } from "oxc-parser";
import type { NamedLogger } from "../options.ts";
import type { Module, Scope, Write } from "../scan/module.ts";
import type { Known } from "./known.ts";

/** Where an import leads. */
export interface Target {
  readonly file?: string;
  /** It is a script on disk and not in a package, so an edit to it can change what we find. */
  readonly isOwn?: boolean;
  /** Missing unless it is the application's own, and parses. */
  readonly module?: Module | undefined;
}

/** The world outside one file. */
export interface Surroundings {
  readonly root: string;
  readonly loggers: readonly NamedLogger[];
  target(specifier: string, importer: Module): Target;
}

/** What the search through exports and class fields may ask of the evaluator that called it. */
export interface Evaluation {
  readonly surroundings: Surroundings;
  evaluate(node: Node, scope: Scope): Known;
  anyOf(writes: readonly Write[]): Known;
  onlyOf(writes: readonly Write[]): Known;
  resultOf(callee: { node: Node; module: Module }): Known;
  memberOf(object: Known, name: string, reader: Module): Known;
}
