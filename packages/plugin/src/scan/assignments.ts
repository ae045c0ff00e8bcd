import type { CallExpression, MemberExpression, Node } from "oxc-parser";
import { dottedName, keyName, memberName, unwrap } from "../syntax/nodes.ts";
import { addTo, OPAQUE, type Scope, type Write, written } from "./module.ts";
import { classDeclaring, lookUp } from "./scope.ts";

/** Files a write under what it changes. It must wait until every declaration is known, since they hoist. */
export function recordAssignment(target: Node, value: Write, scope: Scope): void {
  if (target.type === "Identifier") lookUp(scope, target.name)?.writes.push(value);
  else if (target.type === "MemberExpression") recordMemberAssignment(target, value, scope);
}

/** Files `module.exports = value`, or TypeScript's `export = value`. */
export function recordWholeExport(value: Write, scope: Scope): void {
  const { module } = scope;
  const properties = value.kind === "expression" && value.keys.length === 0 && ownProperties(value.node);
  if (!properties) module.wholeExport.push(value);
  else
    for (const [name, node] of properties) addTo(module.exports, name, node ? written(node, scope) : OPAQUE);
}

/** The values in an object literal, if all of its names are written out. An accessor has none. */
export function ownProperties(wrapped: Node): Map<string, Node | undefined> | undefined {
  const node = unwrap(wrapped);
  if (node.type !== "ObjectExpression") return undefined;
  const properties = new Map<string, Node | undefined>();
  for (const property of node.properties) {
    if (property.type === "SpreadElement") return undefined;
    const name = keyName(property.key, property.computed);
    if (name === undefined) return undefined;
    properties.set(name, property.kind === "init" ? property.value : undefined);
  }
  return properties;
}

function recordMemberAssignment(target: MemberExpression, value: Write, scope: Scope): void {
  const { module, self } = scope;
  const name = memberName(target);
  if (name?.startsWith("#")) {
    classDeclaring(scope, name)?.members.instance.get(name)?.push(value);
  } else if (self && unwrap(target.object).type === "ThisExpression") {
    if (name === undefined) self.facts.writesAnyName = true;
    else addTo(self.facts.members[self.side], name, value);
    if (name !== undefined && self.constructing) self.facts.initialized.add(name);
  } else if (isGlobal(target, "module.exports", scope)) {
    recordWholeExport(value, scope);
  } else if (name !== undefined) {
    const exported = ["exports", "module.exports"].some((each) => isGlobal(target.object, each, scope));
    if (exported) addTo(module.exports, name, value);
    else addTo(module.propertyWrites, name, { object: written(target.object, scope), value });
  }
}

/** Whether the node is this dotted name, and no declaration hides its first part. */
export function isGlobal(node: Node, name: string, scope: Scope): boolean {
  return dottedName(node) === name && !lookUp(scope, name.split(".")[0] as string);
}

/** `Object.assign` and its kin, and a constructor's helper such as `applyOptions(this, options)`. */
export function recordIndirectWrites(
  { callee, arguments: [target, ...sources] }: CallExpression,
  scope: Scope,
): void {
  if (!target || sources.length === 0) return;
  const changesIt = /^(Object|Reflect)\.(assign|set|defineProp)/.test(dottedName(callee) ?? "");
  const { self, module } = scope;
  if (self && isThis(target, scope)) {
    self.facts.writesAnyName ||= changesIt || (self.constructing && callee.type === "Identifier");
  } else if (changesIt) {
    for (const name of sources.flatMap((source) => [...(ownProperties(source)?.keys() ?? [])])) {
      addTo(module.propertyWrites, name, { object: written(target, scope), value: OPAQUE });
    }
  }
}

/** It knows `const self = this` too. */
function isThis(wrapped: Node, scope: Scope): boolean {
  const node = unwrap(wrapped);
  const [write] = (node.type === "Identifier" && lookUp(scope, node.name)?.writes) || [];
  return (
    (write?.kind === "expression" && write.keys.length === 0 ? unwrap(write.node) : node).type ===
    "ThisExpression"
  );
}
