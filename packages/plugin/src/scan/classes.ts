import type { Class, ClassElement } from "oxc-parser";
import { keyName } from "../syntax/nodes.ts";
import { nameOf } from "./linkage.ts";
import { addTo, type ClassFacts, OPAQUE, type Scope, type Write, written } from "./module.ts";
import { destructure, innerScope } from "./scope.ts";

/** Starts the facts of a class. Its private names come first, because a method may use a later one. */
export function openClass(node: Class, scope: Scope): ClassFacts {
  const facts: ClassFacts = {
    node,
    scope,
    members: { static: new Map(), instance: new Map() },
    initialized: new Set(),
    writesAnyName: false,
  };
  for (const element of node.body.body) {
    const isPrivate = "key" in element && element.key.type === "PrivateIdentifier";
    if (isPrivate) facts.members.instance.set(nameOf(element.key), []);
  }
  scope.module.classes.set(node, facts);
  return facts;
}

/** Records what a field or a method sets, and returns the scope of its code. */
export function recordElement(element: ClassElement, facts: ClassFacts, outer: Scope): Scope {
  const side = element.type === "StaticBlock" || element.static ? "static" : "instance";
  const constructing = !("kind" in element) || element.kind === "constructor";
  const scope = innerScope(outer, { kind: "function", self: { facts, side, constructing } });
  if (!("key" in element)) return scope;

  if (element.type === "MethodDefinition" && element.kind === "constructor") {
    for (const parameter of element.value.params) {
      if (parameter.type !== "TSParameterProperty") continue;
      destructure(parameter, OPAQUE, (id) => addTo(facts.members.instance, nameOf(id), OPAQUE));
    }
    return scope;
  }
  const name = keyName(element.key, element.computed);
  const value = initialValue(element, scope);
  if (name !== undefined && value) {
    addTo(facts.members[name.startsWith("#") ? "instance" : side], name, value);
    facts.initialized.add(name);
  }
  return scope;
}

function initialValue(element: Extract<ClassElement, { key: unknown }>, scope: Scope): Write | undefined {
  // A decorator can put anything in a member's place, and an abstract member is some subclass's to fill.
  if (element.decorators.length > 0 || element.type.startsWith("TSAbstract")) return OPAQUE;
  const { value } = element;
  const kind = "kind" in element ? element.kind : "field";
  if (!value || value.type === "TSEmptyBodyFunctionExpression" || kind === "set") return undefined;
  return kind === "get" ? { kind: "getter", node: value, scope } : written(value, scope);
}
