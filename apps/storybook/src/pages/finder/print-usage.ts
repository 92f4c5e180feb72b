import { printProps, type Look } from "@iconlayer/storybook/internal";
import fills from "@/generated/twins/fills.json";
import { libraries } from "../../kit/vocabulary.json";
import type { Found } from "./sources";

type Export = Pick<Found, "library" | "exportName">;

interface Twin {
  name: string;
  from: string;
}

/** A library's separate filled icon, which its catalog shows as the `active` variant. */
export function filledTwin({ library, exportName }: Export): Twin | undefined {
  const twins: Record<string, Twin> = fills[library];
  return twins[exportName];
}

function printPair(name: string, from: string, twin: Twin): string[] {
  // A twin from another module may have the same name.
  const local = twin.name === name ? `${name}Solid` : twin.name;
  const imported = local === twin.name ? local : `${twin.name} as ${local}`;
  const imports =
    twin.from === from
      ? [`import { ${name}, ${imported} } from "${from}";`]
      : [`import { ${name} } from "${from}";`, `import { ${imported} } from "${twin.from}";`];
  return [...imports, "", `const ${name}Pair = defineIcon({ regular: ${name}, fill: ${local} });`];
}

/** The code that draws what the finder shows. */
export function printUsage(icon: Export, look: Look): { imports: string; jsx: string } {
  const { library, exportName } = icon;
  const { from } = libraries[library];
  const { variant, size } = look;
  const props = printProps({ variant: variant === "default" ? undefined : variant, size });
  const twin = variant === "active" && filledTwin(icon);
  if (!twin) {
    const imports = `import { Icon } from "@iconlayer/react";\nimport { ${exportName} } from "${from}";`;
    return { imports, jsx: `<Icon icon={${exportName}}${props} />` };
  }
  const imports = [
    'import { Icon, defineIcon } from "@iconlayer/react";',
    ...printPair(exportName, from, twin),
  ];
  return { imports: imports.join("\n"), jsx: `<Icon icon={${exportName}Pair}${props} />` };
}
