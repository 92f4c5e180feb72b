import { writeFileSync } from "node:fs";
import ts from "typescript";

/** The public types that get a table, by entry. */
const TABLES = {
  "@iconlayer/react": ["IconProps", "IconProviderProps", "DefineIconOptions", "IconSystemOptions"],
  "@iconlayer/react/lazy": ["LazyOptions"],
  "@iconlayer/react/remote": ["RemoteIconOptions"],
};

/**
 * @param {ts.TypeChecker} checker
 * @param {ts.Type} owner
 * @param {ts.Symbol} property
 */
function describe(checker, owner, property) {
  const type = checker.getTypeOfSymbol(checker.getPropertyOfType(owner, property.name) ?? property);
  const flags =
    ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
  const comment = ts.displayPartsToString(property.getDocumentationComment(checker));
  const [description, defaultValue] = comment.split(/\s+Default: /);
  const members = (type.isUnion() ? type.types : [type]).filter(
    (member) => !(member.flags & ts.TypeFlags.Undefined),
  );
  // A type that takes a component also takes every HTML tag, which nobody wants to choose from.
  const takesObjects = members.some(({ flags }) => flags & ts.TypeFlags.Object);
  const words = members.filter((member) => member.isStringLiteral()).map(({ value }) => value);
  const options = takesObjects ? [] : words;
  /** @param {ts.Type} member */
  const nameOf = (member) =>
    member.isIntersection() && member.types.some((part) => part.flags & ts.TypeFlags.String)
      ? "string"
      : checker.typeToString(member, undefined, flags);
  // Spelled out, the CSS lengths alone would fill a screen.
  const open = members.some((member) => nameOf(member) === "string");
  const summarise = () => {
    if (open && !takesObjects) {
      const short = members.filter(({ flags }) => !(flags & ts.TypeFlags.TemplateLiteral));
      return [...new Set(short.map(nameOf))].join(" | ");
    }
    if (options.length === members.length) return members.map(nameOf).join(" | ");
    return writtenType(checker, property);
  };
  const summary = summarise();
  if (!summary || !description) throw new Error(`${property.name} needs a type and a doc comment.`);
  return { description, default: defaultValue?.replace(/\.$/, ""), type: summary, options };
}

/**
 * The type as its author wrote it, which keeps aliases, less what only the compiler needs.
 * @param {ts.TypeChecker} checker
 * @param {ts.Symbol} property
 */
function writtenType(checker, property) {
  /** @param {string[]} texts */
  const union = (texts) => [...new Set(texts)].filter((text) => text !== "undefined");
  /** @param {ts.TypeNode} node */
  const print = (node) => union(members(node)).join(" | ");
  /**
   * @param {ts.TypeNode} node
   * @returns {string[]}
   */
  function members(node) {
    if (ts.isUnionTypeNode(node)) return node.types.flatMap(members);
    if (ts.isParenthesizedTypeNode(node)) return members(node.type);
    // What follows the first part only widens it, such as `style` taking CSS variables.
    if (ts.isIntersectionTypeNode(node)) return node.types.slice(0, 1).flatMap(members);
    if (ts.isMappedTypeNode(node) && node.type) return [`Record<Name, ${print(node.type)}>`];
    if (ts.isIndexedAccessTypeNode(node)) {
      const type = checker.getTypeFromTypeNode(node);
      return (type.isUnion() ? type.types : [type]).map((member) => checker.typeToString(member));
    }
    if (!ts.isTypeReferenceNode(node) || !node.typeArguments)
      return [node.getText().split(/\s+/).join(" ")];
    const name = node.typeName.getText();
    if (name === "Readonly" || name === "NoInfer") return node.typeArguments.flatMap(members);
    return [`${name}<${node.typeArguments.map(print).join(", ")}>`];
  }
  const written = (property.declarations ?? []).flatMap((declaration) =>
    ts.isPropertySignature(declaration) && declaration.type ? members(declaration.type) : [],
  );
  return union(written).join(" | ");
}

/**
 * Reads each prop's type, doc comment and default from the declarations that users install.
 * @param {string} out
 */
export function writeProps(out) {
  const entry = `${out}/types.ts`;
  // An alias, unlike a re-export, fills in the defaults of type parameters.
  const exports = Object.entries(TABLES).flatMap(([from, names]) =>
    names.map((name) => `export type ${name} = import("${from}").${name};\n`),
  );
  writeFileSync(entry, exports.join(""));
  const options = { strict: true, module: ts.ModuleKind.Preserve, types: [] };
  const program = ts.createProgram([entry], options);
  const checker = program.getTypeChecker();
  const file = program.getSourceFile(entry);
  const module = file && checker.getSymbolAtLocation(file);
  if (!module) throw new Error(`TypeScript cannot read ${entry}.`);

  const tables = checker.getExportsOfModule(module).map((symbol) => {
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    const rows = checker
      .getPropertiesOfType(type)
      // The several hundred SVG attributes come from React's types.
      .filter(
        ({ declarations }) => !declarations?.[0]?.getSourceFile().fileName.includes("@types/"),
      )
      .filter((property) => !property.getJsDocTags().some(({ name }) => name === "deprecated"))
      .map((property) => [property.name, describe(checker, type, property)]);
    if (rows.length === 0) throw new Error(`${symbol.name} is not a public type. Update TABLES.`);
    return [symbol.name, Object.fromEntries(rows)];
  });
  writeFileSync(`${out}/tables.json`, JSON.stringify(Object.fromEntries(tables), null, 2));
}
