import type { Glyph } from "@iconlayer/core";
import type { Module, Statement } from "../output/module-files.js";
import { lineComment, printLiteral, type Substitute } from "../output/print-literal.js";
import { toIdentifier } from "../sources/naming/icon-name.js";
import type { SourceIcon } from "../sources/source-icon.js";
import { componentExports, glyphExport, moduleName } from "./export-names.js";
import { preview } from "./preview.js";

// Private names start in lower case or with "_". An icon's exports never do, so `icon.svg` and
// `glyph.svg` collide with nothing.

export interface IconModuleOptions {
  components?: boolean | undefined;
  /** A glyph that stands for the icon's own, with what its module needs. */
  sprite?: { glyph: Glyph; imports: string; substitute: Substitute };
}

/** A glyph that derives nothing needs no more than the entry without derivation. */
const componentImports = ({ derive }: Glyph): Statement[] => [
  { code: `import { Icon as _Icon } from "@iconlayer/react${derive === false ? "/lite" : ""}";` },
  { code: 'import { createElement, forwardRef } from "react";' },
  { types: 'import type { IconBaseProps as _Props } from "@iconlayer/react";' },
  { types: 'import type { ForwardRefExoticComponent as _Component } from "react";' },
];

/** The lines of a doc comment that make editors strike an alias out. */
function deprecation({ replacedBy }: SourceIcon): string[] {
  if (!replacedBy) return [];
  const { name, weight } = replacedBy;
  const how = weight === "regular" ? "" : `, with \`weight="${weight}"\``;
  return [`@deprecated Use \`${toIdentifier(name)}\` (\`${name}\`)${how}.`];
}

function components(icon: SourceIcon): Statement[] {
  return componentExports(icon).flatMap(([name, weight]): Statement[] => {
    // A glyph of one weight leaves the others out of the bundle, and no provider can change it.
    const glyph = weight ? `${weight}Only` : glyphExport(icon);
    const component = {
      export: name,
      doc: [
        preview(icon.name, icon.glyph, weight),
        "",
        `\`${icon.name}\`, ${weight ? `always ${weight}` : "in the weight that the theme asks for"}.`,
        ...deprecation(icon),
      ],
      type: weight ? '_Component<Omit<_Props, "variant" | "weight">>' : "_Component<_Props>",
      value: `/* @__PURE__ */ forwardRef(function ${name}(props, ref) {\n  return createElement(_Icon, { ...props, ref, icon: ${glyph} });\n})`,
    };
    return weight
      ? [
          { data: glyph, value: `{ iconlayer: 1, weights: { ${weight} }, derive: false }` },
          component,
        ]
      : [component];
  });
}

/** One icon's module: data that a bundler can drop whole, and that any later runtime can draw. */
export function iconModule(icon: SourceIcon, options: IconModuleOptions): Module {
  const { sprite } = options;
  const { iconlayer, weights, ...flags } = sprite?.glyph ?? icon.glyph;
  const names = Object.keys(weights).join(", ");
  const fields = Object.entries(flags).map(([key, value]) => `, ${key}: ${printLiteral(value)}`);
  return {
    name: moduleName(icon),
    statements: [
      ...(icon.credit && !sprite ? [{ code: lineComment(icon.credit) }] : []),
      { types: 'import type { Glyph as _Glyph } from "@iconlayer/react";' },
      ...(options.components ? componentImports(icon.glyph) : []),
      ...(sprite ? [{ code: sprite.imports }] : []),
      ...Object.entries(weights).map(([weight, drawing]) => ({
        data: weight,
        value: printLiteral(drawing, sprite?.substitute),
      })),
      {
        export: glyphExport(icon),
        doc: [
          preview(icon.name, icon.glyph),
          "",
          `\`${icon.name}\`, drawn in ${names}.`,
          ...deprecation(icon),
        ],
        type: "_Glyph",
        value: `{ iconlayer: ${iconlayer}, weights: { ${names} }${fields.join("")} }`,
      },
      ...(options.components ? components(icon) : []),
    ],
  };
}
