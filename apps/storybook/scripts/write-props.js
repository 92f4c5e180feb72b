import { writeFileSync } from "node:fs";

/** The public types that get a table, by entry. */
const TABLES = {
  "@iconlayer/react": ["IconProps", "IconProviderProps", "DefineIconOptions", "IconSystemOptions"],
  "@iconlayer/react/lazy": ["LazyOptions"],
  "@iconlayer/react/remote": ["RemoteIconOptions"],
};

function describe(ts, checker, owner, property) {
  const type = checker.getTypeOfSymbol(checker.getPropertyOfType(owner, property.name));
  const flags =
    ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
  const comment = ts.displayPartsToString(property.getDocumentationComment(checker));
  const [description, defaultValue] = comment.split(/\s+Default: /);
  const members = (type.isUnion() ? type.types : [type]).filter(
    (member) => !(member.flags & ts.TypeFlags.Undefined),
  );
  const options = members.filter((member) => member.isStringLiteral()).map(({ value }) => value);
  const nameOf = (member) =>
    member.isIntersection() && member.types.some((part) => part.flags & ts.TypeFlags.String)
      ? "string"
      : checker.typeToString(member, undefined, flags);
  // Spelled out, the CSS lengths alone would fill a screen.
  const open = members.some((member) => nameOf(member) === "string");
  const summary =
    open && members.every(({ flags }) => !(flags & ts.TypeFlags.Object))
      ? [
          ...new Set(
            members.filter(({ flags }) => !(flags & ts.TypeFlags.TemplateLiteral)).map(nameOf),
          ),
        ].join(" | ")
      : options.length === members.length
        ? members.map(nameOf).join(" | ")
        : writtenType(ts, property);
  return { description, default: defaultValue?.replace(/\.$/, ""), type: summary, options };
}

/** The type as its author wrote it, which keeps the names of aliases. */
function writtenType(ts, property) {
  const nodes = property.declarations.flatMap(({ type }) =>
    ts.isUnionTypeNode(type) ? type.types : [type],
  );
  const texts = nodes
    .filter((node) => !ts.isParenthesizedTypeNode(node))
    .map((node) => node.getText().split(/\s+/).join(" "));
  return [...new Set(texts)].filter((text) => text !== "undefined").join(" | ");
}

/** Reads each prop's type, doc comment and default from the declarations that users install. */
export async function writeProps(out) {
  const { default: ts } = await import("typescript");
  const entry = `${out}/types.ts`;
  // An alias, unlike a re-export, fills in the defaults of type parameters.
  const exports = Object.entries(TABLES).flatMap(([from, names]) =>
    names.map((name) => `export type ${name} = import("${from}").${name};\n`),
  );
  writeFileSync(entry, exports.join(""));
  const options = { strict: true, module: ts.ModuleKind.Preserve, types: [] };
  const program = ts.createProgram([entry], options);
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(entry));

  const tables = checker.getExportsOfModule(module).map((symbol) => {
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    const rows = checker
      .getPropertiesOfType(type)
      // The several hundred SVG attributes come from React's types.
      .filter(({ declarations }) => !declarations[0].getSourceFile().fileName.includes("@types/"))
      .map((property) => [property.name, describe(ts, checker, type, property)]);
    if (rows.length === 0) throw new Error(`${symbol.name} is not a public type. Update TABLES.`);
    return [symbol.name, Object.fromEntries(rows)];
  });
  writeFileSync(`${out}/tables.json`, JSON.stringify(Object.fromEntries(tables), null, 2));
}
