import type { IconVariant } from "@iconlayer/react";
import { printProps } from "@iconlayer/storybook/internal";
import tablerFilled from "@/generated/tabler-filled/names.json";
import { libraries } from "../../kit/vocabulary.json";
import type { Found } from "./sources";

type Export = Pick<Found, "library" | "exportName">;

/** A library's separate filled icon, which its catalog shows as the `active` variant. */
function filledTwin({ library, exportName }: Export): string | undefined {
  if (library === "heroicons") return `${exportName}Solid`;
  const twin = `${exportName}Filled`;
  return library === "tabler" && tablerFilled.includes(twin) ? twin : undefined;
}

/** The code that draws what the finder shows. */
export function printUsage(icon: Export, variant: IconVariant): { imports: string; jsx: string } {
  const { library, exportName } = icon;
  const { from } = libraries[library];
  const props = printProps({ variant: variant === "default" ? undefined : variant });
  const twin = variant === "active" && filledTwin(icon);
  if (!twin) {
    const imports = `import { Icon } from "@iconlayer/react";\nimport { ${exportName} } from "${from}";`;
    return { imports, jsx: `<Icon icon={${exportName}}${props} />` };
  }
  const imports = [
    'import { Icon, defineIcon } from "@iconlayer/react";',
    ...(library === "tabler"
      ? [`import { ${exportName}, ${twin} } from "${from}";`]
      : [
          `import { ${exportName} } from "${from}";`,
          `import { ${exportName} as ${twin} } from "@heroicons/react/24/solid";`,
        ]),
    "",
    `const ${exportName}Pair = defineIcon({ regular: ${exportName}, fill: ${twin} });`,
  ];
  return { imports: imports.join("\n"), jsx: `<Icon icon={${exportName}Pair}${props} />` };
}
