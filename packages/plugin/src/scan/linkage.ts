import type {
  ExportAllDeclaration,
  ExportNamedDeclaration,
  ImportDeclaration,
  Node,
  TSImportEqualsDeclaration,
} from "oxc-parser";
import { keyName } from "../syntax/nodes.ts";
import { recordWholeExport } from "./assignments.ts";
import { addTo, OPAQUE, type Scope, type Write, written } from "./module.ts";
import { declare, destructure } from "./scope.ts";

/** Records an import or an export, and returns whether the node's children are code. */
export function recordLinkage(node: Node, scope: Scope): boolean {
  switch (node.type) {
    case "ImportDeclaration":
      recordImport(node, scope);
      return false;
    case "TSImportEqualsDeclaration":
      recordImportEquals(node, scope);
      return false;
    case "ExportAllDeclaration":
      recordStarExport(node, scope);
      return false;
    case "ExportNamedDeclaration":
      if (!scope.parent) recordNamedExport(node, scope);
      return node.declaration !== null;
    case "ExportDefaultDeclaration":
      addTo(scope.module.exports, "default", written(node.declaration, scope));
      return true;
    case "TSExportAssignment":
      recordWholeExport(written(node.expression, scope), scope);
      return true;
    default:
      return true;
  }
}

function recordImport(node: ImportDeclaration, scope: Scope): void {
  if (node.importKind === "type") return;
  for (const specifier of node.specifiers) {
    if (specifier.type === "ImportSpecifier" && specifier.importKind === "type") continue;
    const name = specifier.type === "ImportSpecifier" ? nameOf(specifier.imported) : "default";
    const keys = specifier.type === "ImportNamespaceSpecifier" ? [] : [name];
    // With an attribute such as `type: "text"`, what arrives is not the module's exports.
    const value = node.attributes.length > 0 ? OPAQUE : imported(node.source.value, keys, scope);
    declare(scope, specifier.local.name, true).writes.push(value);
  }
}

function recordImportEquals(node: TSImportEqualsDeclaration, scope: Scope): void {
  const { moduleReference: reference } = node;
  const external = reference.type === "TSExternalModuleReference";
  const value = external ? imported(reference.expression.value, [], scope) : OPAQUE;
  declare(scope, node.id.name, true).writes.push(value);
}

function recordNamedExport(node: ExportNamedDeclaration, scope: Scope): void {
  if (node.exportKind === "type") return;
  const { exports } = scope.module;
  for (const id of declaredNames(node.declaration)) addTo(exports, nameOf(id), written(id, scope));
  for (const { local, exported, exportKind } of node.specifiers) {
    const value = node.source ? imported(node.source.value, [nameOf(local)], scope) : written(local, scope);
    if (exportKind !== "type") addTo(exports, nameOf(exported), value);
  }
}

function recordStarExport(node: ExportAllDeclaration, scope: Scope): void {
  if (node.exportKind === "type") return;
  const { exports, starExports } = scope.module;
  if (node.exported) addTo(exports, nameOf(node.exported), imported(node.source.value, [], scope));
  else starExports.push(node.source.value);
}

/** The identifiers that a declaration brings into being. */
export function declaredNames(declaration: Node | null): Node[] {
  if (declaration?.type !== "VariableDeclaration") {
    return declaration && "id" in declaration && declaration.id?.type === "Identifier"
      ? [declaration.id]
      : [];
  }
  const names: Node[] = [];
  for (const { id } of declaration.declarations) destructure(id, OPAQUE, (name) => names.push(name));
  return names;
}

export function nameOf(identifierOrString: Node): string {
  return keyName(identifierOrString) ?? "";
}

function imported(specifier: string, keys: string[], scope: Scope): Write {
  return { kind: "import", specifier, scope, keys };
}
