import type { Node } from "oxc-parser";
import type { Binding } from "./bind-names.js";

export interface Scope {
  outer?: Scope;
  names?: Map<string, Binding>;
  holdsVars: boolean;
  isNamespace?: boolean;
}

/** The binding that a name means in a scope. */
export function lookUp(name: string, from: Scope): Binding | undefined {
  for (let scope: Scope | undefined = from; scope; scope = scope.outer) {
    const binding = scope.names?.get(name);
    if (binding) return binding;
  }
}

/** The scope that a `var` is hoisted to. */
export const varScope = (scope: Scope): Scope => (scope.holdsVars ? scope : varScope(scope.outer!));

/** Visits each identifier that a pattern declares. */
export function forEachDeclared(
  pattern: Node | null | undefined,
  visit: (identifier: Node & { name: string }) => void,
): void {
  switch (pattern?.type) {
    case "Identifier":
      return visit(pattern);
    case "ObjectPattern":
      return pattern.properties.forEach((part) => forEachDeclared(part, visit));
    case "ArrayPattern":
      return pattern.elements.forEach((part) => forEachDeclared(part, visit));
    case "Property":
      return forEachDeclared(pattern.value, visit);
    case "AssignmentPattern":
      return forEachDeclared(pattern.left, visit);
    case "RestElement":
      return forEachDeclared(pattern.argument, visit);
    case "TSParameterProperty":
      return forEachDeclared(pattern.parameter, visit);
  }
}
