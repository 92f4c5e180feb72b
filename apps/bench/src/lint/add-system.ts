import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const NAMES = 60;

async function systemFile(): Promise<string> {
  const all = Object.keys(await import("lucide-react"));
  const icons = all.filter((name) => /^(?!Lucide)[A-Z].*(?<!Icon)$/.test(name)).slice(0, NAMES);
  return `import { createIconSystem } from "@iconlayer/react";
import { ${icons.join(", ")} } from "lucide-react";
export const { Icon, IconProvider } = createIconSystem({
  icons: { ${icons.map((icon, at) => `name${at}: ${icon}`).join(", ")} },
  sizes: { hero: 48 },
  colors: { danger: "crimson" },
});
`;
}

const COMPONENTS = `import { Icon, IconProvider } from "./icons";
export const Theme = ({ children }) => <IconProvider colors={{ brand: "teal" }}>{children}</IconProvider>;
export const Button = ({ icon, label, children, ...rest }) => (
  <button aria-label={label} {...rest}>{icon && <Icon name={icon} />}{children}</button>
);
`;

/** Gives the audit's project a system, and each of its files two uses of it, of which one has no name. */
export async function addSystem(dir: string): Promise<string[]> {
  const source = join(dir, "src");
  const paths = readdirSync(source, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".tsx"))
    .map((name) => join(source, name));
  paths.forEach((path, at) => {
    const name = `name${at % NAMES}`;
    const text = readFileSync(path, "utf8")
      .replace('from "react";', '$&\nimport { Button, Icon } from "@/ui";')
      .replace(
        "<ul>",
        `<Icon name="${name}" color="brand" />\n      <Button icon="${name}" />\n      $&`,
      );
    writeFileSync(path, text);
  });
  writeFileSync(join(source, "icons.ts"), await systemFile());
  writeFileSync(join(source, "components.tsx"), COMPONENTS);
  writeFileSync(join(source, "ui.ts"), 'export * from "./icons";\nexport * from "./components";\n');
  return paths;
}
