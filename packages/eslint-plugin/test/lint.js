import iconlayer from "@iconlayer/eslint-plugin";
import { writeProject } from "@iconlayer/test-kit/project";
import { Linter } from "eslint";
import { join } from "node:path";
import tseslint from "typescript-eslint";

export const SYSTEM = `import { createIconSystem } from "@iconlayer/react";
import { Pencil, Trash2 } from "lucide-react";
export const { Icon, IconProvider } = createIconSystem({
  icons: { edit: Pencil, delete: Trash2 },
  aliases: { trash: "delete" },
  sizes: { hero: 48, tiny: { size: 10, weight: "bold" } },
  colors: { danger: "crimson" },
});
export const Button = ({ icon, label }) => <button aria-label={label}><Icon name={icon} /></button>;
export const Tile = ({ icon }) => <p className={icon}><Icon name={icon} /></p>;`;

/** A project with these files, and ways to lint a text as one more, as an editor does. */
export function openEditor(files = {}) {
  const root = writeProject(files);
  const linter = new Linter({ cwd: root });
  const configFor = (rules) => ({
    files: ["**/*.{ts,tsx}"],
    languageOptions: { parser: tseslint.parser },
    plugins: { iconlayer },
    rules: Object.fromEntries(rules.map((rule) => [`iconlayer/${rule}`, "error"])),
  });
  return {
    root,
    lint: (rules, text, name = "page.tsx") =>
      linter.verify(text, configFor(rules), join(root, name)),
    fix: (rules, text, name = "page.tsx") =>
      linter.verifyAndFix(text, configFor(rules), join(root, name)),
  };
}
