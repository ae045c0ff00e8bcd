import type { ClassFacts, Module, Side, Write } from "../scan/module.ts";
import { OPAQUE } from "../scan/module.ts";
import type { Evaluation } from "./evaluation.ts";

/**
 * Everything in sight that can set a public member: the class, the classes above it, and the subclasses
 * and other assignments to that name in its own file and in the file of the `reader`.
 */
export function memberWrites(
  evaluator: Evaluation,
  facts: ClassFacts,
  side: Side,
  name: string,
  reader: Module,
): Write[] {
  const line = lineage(evaluator, facts);
  const own = line.flatMap((each) => each.members[side].get(name) ?? []);
  const parentIsUnseen = line.at(-1)?.node.superClass && !line.some((each) => each.initialized.has(name));
  if (own.length === 0 || parentIsUnseen) return [OPAQUE];

  const modules = [...new Set([facts.scope.module, reader])];
  const subclasses = modules
    .flatMap((module) => [...module.classes.values()])
    .filter((other) => other !== facts && (other.writesAnyName || other.members[side].has(name)))
    .filter((other) => mayExtend(lineage(evaluator, other), facts));
  if ([...line, ...subclasses].some((each) => each.writesAnyName)) return [OPAQUE];
  return [
    ...own,
    ...subclasses.flatMap((each) => each.members[side].get(name) ?? []),
    ...modules.flatMap((module) => module.propertyWrites.get(name) ?? []).map(({ value }) => value),
  ];
}

/** A mixin or a class decorator makes a class inside a function, on a parent that could be any. */
function mayExtend(line: readonly ClassFacts[], parent: ClassFacts): boolean {
  const top = line.at(-1) as ClassFacts;
  return line.includes(parent) || (!!top.node.superClass && top.scope.returns !== undefined);
}

/** The class and those above it, as far as they can be followed. */
export function lineage(evaluator: Evaluation, facts: ClassFacts): ClassFacts[] {
  const line = [facts];
  for (const { node, scope } of line) {
    const parent = node.superClass && evaluator.evaluate(node.superClass, scope);
    if (parent?.kind === "class" && !line.includes(parent.facts)) line.push(parent.facts);
  }
  return line;
}
