import type { Node } from "oxc-parser";
import { keyName, unwrap } from "../syntax/nodes.ts";
import { type Binding, type ClassFacts, OPAQUE, type Scope, type Write } from "./module.ts";

export function innerScope(parent: Scope, changes?: Partial<Scope>): Scope {
  return { ...parent, parent, bindings: new Map(), kind: "block", ...changes };
}

export function functionScope(scope: Scope): Scope {
  return scope.kind === "function" || !scope.parent ? scope : functionScope(scope.parent);
}

/** A second declaration of a name, as `var` allows, is the same binding. */
export function declare(scope: Scope, name: string, constant = false): Binding {
  const binding = scope.bindings.get(name) ?? { constant, writes: [] };
  scope.bindings.set(name, binding);
  return binding;
}

/** Declares the variables of a pattern, each with its part of `value`. */
export function bind(pattern: Node, value: Write, scope: Scope): void {
  destructure(pattern, value, (id, part) => declare(scope, keyName(id) ?? "").writes.push(part));
}

export function lookUp(scope: Scope | undefined, name: string): Binding | undefined {
  return scope && (scope.bindings.get(name) ?? lookUp(scope.parent, name));
}

/** Whether a `with` statement stands between a use of the name and its declaration. */
export function isBehindWith(scope: Scope | undefined, name: string): boolean {
  if (!scope || scope.bindings.has(name)) return false;
  return scope.kind === "with" || isBehindWith(scope.parent, name);
}

export function classDeclaring(scope: Scope, privateName: string): ClassFacts | undefined {
  return scope.classes.find((facts) => facts.members.instance.has(privateName));
}

/** Calls `assign` with each variable or member in a pattern, and with the part of `value` that it gets. */
export function destructure(wrapped: Node, value: Write, assign: (target: Node, value: Write) => void): void {
  const pattern = unwrap(wrapped);
  switch (pattern.type) {
    case "ObjectPattern":
      for (const property of pattern.properties) {
        if (property.type === "RestElement") destructure(property, OPAQUE, assign);
        else destructure(property.value, within(value, keyName(property.key, property.computed)), assign);
      }
      break;
    case "ArrayPattern":
      for (const element of pattern.elements) if (element) destructure(element, OPAQUE, assign);
      break;
    case "AssignmentPattern":
      destructure(pattern.left, OPAQUE, assign);
      break;
    case "RestElement":
      destructure(pattern.argument, OPAQUE, assign);
      break;
    case "TSParameterProperty":
      destructure(pattern.parameter, OPAQUE, assign);
      break;
    default:
      assign(pattern, value);
  }
}

function within(value: Write, key: string | undefined): Write {
  return key !== undefined && "keys" in value ? { ...value, keys: [...value.keys, key] } : OPAQUE;
}
