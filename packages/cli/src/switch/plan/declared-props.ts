import { lastName, parentOf, walk } from "@iconlayer/scan";
import type { Node, SourceFile, Tracer } from "@iconlayer/scan";
import { tagOf, type Site } from "../../rewrite/element-props.js";
import { keyRead } from "../../rewrite/value-places.js";

const COMPONENT_TYPE =
  /^(ComponentType|ElementType|FC|FunctionComponent|ForwardRefExoticComponent)$/;
const SVG_PROPS = /SVG(Props|Attributes)|ComponentProps\w*<\s*["']svg/;
const SVG_ATTRIBUTE = /^(width|height|color|strokeWidth|transform|style)$/;

/** The props that a component's type is declared with, if it is not left open. */
function propsType(node: Node): Node | undefined {
  if (node.type !== "TSTypeReference") return undefined;
  const { typeName } = node;
  const name = typeName.type === "TSQualifiedName" ? typeName.right.name : lastName(typeName);
  const props = COMPONENT_TYPE.test(name) ? node.typeArguments?.params[0] : undefined;
  return props?.type === "TSAnyKeyword" ? undefined : props;
}

/** The property that a type is declared for. A type that has a name may be any property's. */
function ownerOf(node: Node): string | undefined {
  const parent = parentOf(node);
  if (parent.type === "TSPropertySignature") return lastName(parent.key);
  return parent.type === "Program" ? undefined : ownerOf(parent);
}

function declaredIn(file: SourceFile, key: string | undefined): string[] {
  const texts: string[] = [];
  if (!/\.[cm]?tsx?$/.test(file.path) || !file.isUnderstood) return texts;
  walk(file.program, (node) => {
    const props = propsType(node);
    if (props && (ownerOf(node) ?? key) === key)
      texts.push(file.text.slice(props.start, props.end));
  });
  return texts;
}

/**
 * Whether a prop can be given to a variable tag without a type error, as `size` cannot to a
 * `ComponentType<{ className?: string }>`. It reads the types in the element's file, or else in
 * the files which that imports. `libraryProps` names the old library's own types for props.
 */
export function declaredProps(
  site: Site,
  tracer: Tracer,
  libraryProps: readonly string[],
): (prop: string) => boolean {
  const { file } = site;
  let types: string[] | undefined;
  const read = (): string[] => {
    if (!/\.[cm]?tsx?$/.test(file.path)) return [];
    const key = keyRead(tracer, { file, node: tagOf(site) });
    const own = declaredIn(file, key);
    const imported = (): SourceFile[] =>
      [...file.specifiers].flatMap((specifier) => tracer.project.imported(specifier, file) ?? []);
    return own.length > 0 ? own : imported().flatMap((each) => declaredIn(each, key));
  };
  return (prop) =>
    (types ??= read()).every(
      (text) =>
        libraryProps.some((name) => text.includes(name)) ||
        RegExp(`\\b${prop}\\b`).test(text) ||
        (SVG_PROPS.test(text) && SVG_ATTRIBUTE.test(prop)),
    );
}
