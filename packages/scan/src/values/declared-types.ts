import type { Node, TSTypeReference } from "oxc-parser";
import { classifySpecifier, type Library } from "../libraries/index.js";
import type { Place, SourceFile } from "../syntax/source-file.js";
import { nameOf, stringOf } from "../syntax/syntax.js";
import { findType, lastTypeName } from "./find-type.js";
import { ANY_INDEX, ANY_KEY, mayMatch, type Path } from "./keys.js";
import type { Origins } from "./origins.js";

/** What a type allows: one library's icons, or something else. An empty list is "not there". */
type Allowed = (Library | "other")[];
const OTHER: Allowed = ["other"];

/** Ends the search in a recursive type. */
const MAX_NESTING = 40;
const NO_VALUE = /^TS(Undefined|Null|Never|Void)Keyword$/;
const SAME_AS_ARGUMENT =
  /^(Partial|Required|Readonly|NonNullable|Pick|Omit|Promise|PropsWithChildren)$/;

/** Reads from TypeScript's annotations, without its checker, whose icons a value is declared to be. */
export class DeclaredTypes {
  #nesting = 0;

  constructor(private readonly origins: Origins) {}

  /** The library whose icons are all that a type allows at a path. */
  libraryAt({ file, node }: Place, path: Path): Library | undefined {
    const [only, ...others] = new Set(this.#at(file, node, path));
    return only === "other" || others.length > 0 ? undefined : only;
  }

  #at(file: SourceFile, type: Node | null | undefined, path: Path): Allowed {
    if (!type || this.#nesting > MAX_NESTING) return OTHER;
    if (NO_VALUE.test(type.type)) return [];
    this.#nesting++;
    try {
      return this.#read(file, type, path);
    } finally {
      this.#nesting--;
    }
  }

  #read(file: SourceFile, type: Node, path: Path): Allowed {
    switch (type.type) {
      case "TSTypeAnnotation":
      case "TSParenthesizedType":
      case "TSTypeAliasDeclaration":
        return this.#at(file, type.typeAnnotation, path);
      case "TSTypeOperator":
        return type.operator === "readonly" ? this.#at(file, type.typeAnnotation, path) : OTHER;
      case "TSUnionType":
        return type.types.flatMap((each) => this.#at(file, each, path));
      case "TSIntersectionType":
        return narrowest(type.types.map((each) => this.#at(file, each, path)));
      case "TSInterfaceDeclaration":
        return narrowest([type.body, ...type.extends].map((each) => this.#at(file, each, path)));
      case "TSTypeLiteral":
        return this.#inMembers(file, type.members, path);
      case "TSInterfaceBody":
        return this.#inMembers(file, type.body, path);
      case "TSArrayType":
        return this.#inList(file, type.elementType, path);
      case "TSIndexedAccessType": {
        const { indexType } = type;
        const key = indexType.type === "TSLiteralType" ? stringOf(indexType.literal) : undefined;
        return this.#at(file, type.objectType, [key ?? ANY_KEY, ...path]);
      }
      case "TSTypeQuery": {
        const origin = this.origins.of(file, type.exprName);
        const isIcon = origin?.kind === "library" && origin.icon && path.length === 0;
        return isIcon ? [origin.source.library] : OTHER;
      }
      case "TSTypeReference":
        return this.#named(file, type.typeName, type.typeArguments, path);
      case "TSInterfaceHeritage":
        return this.#named(file, type.expression, type.typeArguments, path);
      default:
        return OTHER;
    }
  }

  #inMembers(file: SourceFile, members: Node[], [wanted, ...rest]: Path): Allowed {
    if (wanted === undefined) return OTHER;
    return members.flatMap((member) => {
      if (member.type === "TSIndexSignature") return this.#at(file, member.typeAnnotation, rest);
      if (!("key" in member) || !mayMatch(nameOf(member.key), wanted)) return [];
      return member.type === "TSPropertySignature"
        ? this.#at(file, member.typeAnnotation, rest)
        : OTHER;
    });
  }

  #inList(file: SourceFile, item: Node | undefined, [wanted, ...rest]: Path): Allowed {
    return wanted !== undefined && mayMatch(ANY_INDEX, wanted) ? this.#at(file, item, rest) : OTHER;
  }

  #named(
    file: SourceFile,
    name: Node,
    typeArguments: TSTypeReference["typeArguments"] | undefined,
    path: Path,
  ): Allowed {
    const found = findType(this.origins.project, file, name);
    if (found && "node" in found) return this.#at(found.file, found.node, path);
    const library = found && classifySpecifier(found.specifier)?.library;
    if (library)
      return path.length === 0 && library.types?.icon.includes(found.name) ? [library] : OTHER;
    return this.#builtIn(file, lastTypeName(name), typeArguments?.params ?? [], path);
  }

  #builtIn(file: SourceFile, name: string, [first, second]: Node[], path: Path): Allowed {
    if (SAME_AS_ARGUMENT.test(name)) return this.#at(file, first, path);
    if (/^(Readonly)?(Array|Set)$/.test(name)) return this.#inList(file, first, path);
    if (name === "Record" && path.length > 0) return this.#at(file, second, path.slice(1));
    const isMapValue = /^(Readonly)?Map$/.test(name) && String(path[1]) === "1";
    return isMapValue ? this.#at(file, second, path.slice(2)) : OTHER;
  }
}

/** Of types that all hold, one that names a library decides. */
const narrowest = (parts: Allowed[]): Allowed =>
  parts.find((part) => part.length > 0 && !part.includes("other")) ?? parts.flat();
