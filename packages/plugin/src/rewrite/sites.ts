import { Level } from "@logweave/levels";
import type { Node } from "oxc-parser";
import type { Evaluator } from "../follow/evaluator.ts";
import type { KnownLogger } from "../follow/known.ts";
import { FIXED_LEVELS } from "../methods.ts";
import type { Candidate, Module, Scope } from "../scan/module.ts";
import { lookUp } from "../scan/scope.ts";
import { calledMember, isWrapper, mayShortCircuit, memberName, unwrap } from "../syntax/nodes.ts";

/**
 * How free we are with an expression. A `fixed` one always has the same value, a `repeatable` one may be
 * read twice in a row, and a `droppable` one need not be evaluated. Each implies those after it.
 */
export type Freedom = "fixed" | "repeatable" | "droppable" | "none";

/** A call on one of our loggers. */
export interface Site {
  readonly candidate: Candidate;
  /** `record`: logs at one level and returns nothing. `test`: is `enabled`. `other`: must run as it is. */
  readonly role: "record" | "test" | "other";
  /** The call, or the whole of `log.message().add().send()`. */
  readonly node: Node;
  /** Those of `node`, the nearest first. */
  readonly ancestors: readonly Node[];
  readonly logger: KnownLogger;
  readonly receiver: Freedom;
  /** The level, if it is known. */
  readonly bits: number | undefined;
  /** The argument that gives the level. */
  readonly level: { node: Node; freedom: Freedom } | undefined;
}

/** Outer calls come before those inside them. */
export function findSites(module: Module, evaluator: Evaluator): Site[] {
  const sites: Site[] = [];
  for (const candidate of module.candidates) {
    const logger = evaluator.evaluate(candidate.member.object, candidate.scope);
    if (logger.kind !== "logger" || isPatched(candidate.method, module, evaluator)) continue;
    sites.push(describe(candidate, logger, evaluator));
  }
  return sites;
}

/** A method that the file replaces on some logger may do anything, and `from()` would go around it. */
function isPatched(method: string, module: Module, evaluator: Evaluator): boolean {
  return [method, "enabled", "from"]
    .flatMap((name) => module.propertyWrites.get(name) ?? [])
    .some(({ object }) => evaluator.valueFrom(object).kind === "logger");
}

function describe(candidate: Candidate, logger: KnownLogger, evaluator: Evaluator): Site {
  const { call, member, method, scope } = candidate;
  const links = method === "message" ? linksToSend(candidate) : 0;
  const node = links ? (candidate.ancestors[links - 1] as Node) : call;
  const ancestors = candidate.ancestors.slice(links);

  const takesLevel = method === "at" || method === "enabled" || links > 0;
  const argument = takesLevel && call.type === "CallExpression" ? call.arguments[0] : undefined;
  const level = argument && { node: argument, freedom: freedomOf(argument, scope, evaluator) };
  const known = argument && evaluator.evaluate(argument, scope);
  const given = known?.kind === "constant" && typeof known.value === "number" ? known.value : undefined;
  const bits = links && !argument ? Level.info : (FIXED_LEVELS.get(method) ?? given);

  const hasLevel = bits !== undefined || (argument !== undefined && argument.type !== "SpreadElement");
  const usable = hasLevel && !continuesChain(node, ancestors);
  const role = !usable ? "other" : method === "enabled" ? "test" : "record";
  const receiver = freedomOf(member.object, scope, evaluator);
  return { candidate, role, node, ancestors, logger, receiver, bits, level };
}

/** How many ancestors make up `.add(…).add(…).send()`, or 0 if anything else is done with the message. */
function linksToSend({ call, ancestors }: Candidate): number {
  if (call.type !== "CallExpression") return 0;
  for (let index = 0; ; index += 2) {
    const member = calledMember(ancestors[index + 1]);
    const isNext = member && member === ancestors[index] && member.object === (ancestors[index - 1] ?? call);
    const name = isNext ? memberName(member) : undefined;
    if (name !== "add") return name === "send" ? index + 2 : 0;
  }
}

/** Parentheses around a part of `a?.b().c` would change how far the `?.` reaches. */
function continuesChain(node: Node, ancestors: readonly Node[]): boolean {
  const parent = ancestors.find((each) => each.type !== "TSNonNullExpression");
  const isLink = parent?.type === "MemberExpression" || parent?.type === "CallExpression";
  return isLink && parent.start === node.start && mayShortCircuit(node);
}

const FREEDOMS: readonly Freedom[] = ["fixed", "repeatable", "droppable", "none"];

function freedomOf(node: Node, scope: Scope, evaluator: Evaluator): Freedom {
  const least = (atBest: Freedom, parts: readonly (Node | null)[]): Freedom => {
    const ranks = parts.map((part) => (part ? FREEDOMS.indexOf(freedomOf(part, scope, evaluator)) : 0));
    return FREEDOMS[Math.max(FREEDOMS.indexOf(atBest), ...ranks)] as Freedom;
  };
  if (isWrapper(node) || node.type === "ChainExpression") return least("fixed", [node.expression]);
  switch (node.type) {
    case "Literal":
    case "ThisExpression":
      return "fixed";
    case "Identifier":
      return lookUp(scope, node.name)?.constant ? "fixed" : "repeatable";
    case "MemberExpression":
      return evaluator.isDataMember(node, scope) ? least("repeatable", [node.object]) : "none";
    case "BinaryExpression":
      return node.operator === "|" ? least("fixed", [node.left, node.right]) : "none";
    case "TemplateLiteral":
      return least("droppable", node.expressions);
    case "ArrayExpression":
      return least("droppable", node.elements);
    case "ObjectExpression":
      return least("droppable", node.properties);
    case "Property":
      return node.computed ? "none" : least("droppable", [node.value]);
    case "CallExpression": {
      const member = calledMember(node);
      if (member && evaluator.evaluate(member.object, scope).kind === "logger") {
        const derives = evaluator.evaluate(node, scope).kind === "logger";
        return derives ? least("droppable", [member.object, ...node.arguments]) : "none";
      }
      const callee = evaluator.evaluate(node.callee, scope);
      const gets = callee.kind === "builtin" && callee.name === "getLogger";
      return gets ? least("droppable", [unwrap(node.callee), ...node.arguments]) : "none";
    }
    default:
      return "none";
  }
}
