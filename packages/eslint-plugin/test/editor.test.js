import { edit, writeFiles } from "@iconlayer/test-kit/project";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import iconlayer from "@iconlayer/eslint-plugin";
import { openEditor, SYSTEM } from "./lint.js";

const ALL = Object.keys(iconlayer.rules);
const PAGE = 'import { Icon } from "./ui";\n<Icon name="save" color="brand" />;';
const rulesOf = (messages) => messages.map(({ ruleId }) => ruleId?.replace("iconlayer/", ""));

afterEach(() => vi.restoreAllMocks());

test("an edit to the system's file shows at the next pass", () => {
  const { root, lint } = openEditor({ "icons.tsx": SYSTEM, "ui.ts": 'export * from "./icons";' });
  expect(rulesOf(lint(["unknown-name"], PAGE))).toEqual(["unknown-name"]);
  edit(root, "icons.tsx", "edit:", "save:");
  expect(lint(["unknown-name"], PAGE)).toEqual([]);
  edit(root, "icons.tsx", "save:", "keep:");
  expect(rulesOf(lint(["unknown-name"], PAGE, "other.tsx"))).toEqual(["unknown-name"]);
  rmSync(join(root, "icons.tsx"));
  expect(lint(ALL, PAGE)).toEqual([]);
});

test("so does a new version of an installed system", () => {
  const { root, lint } = openEditor({
    "node_modules/ui/package.json":
      '{ "name": "ui", "main": "a.jsx", "dependencies": { "@iconlayer/react": "*" } }',
    "node_modules/ui/a.jsx": SYSTEM,
  });
  const page = PAGE.replace("./ui", "ui");
  expect(rulesOf(lint(["unknown-name"], page))).toEqual(["unknown-name"]);
  edit(root, "node_modules/ui/a.jsx", "edit:", "save:");
  expect(lint(["unknown-name"], page)).toEqual([]);
});

test("a text that was never saved holds only for its own pass", () => {
  const { lint } = openEditor({ "ui.tsx": SYSTEM });
  lint(ALL, SYSTEM.replace("edit:", "save:"), "ui.tsx");
  expect(rulesOf(lint(["unknown-name"], PAGE))).toEqual(["unknown-name"]);
});

test("a new file elsewhere shows within seconds", () => {
  const { root, lint } = openEditor({ "ui.tsx": SYSTEM });
  expect(rulesOf(lint(["unknown-token"], PAGE))).toEqual(["unknown-token"]);
  writeFiles(root, {
    "theme.tsx":
      'import { IconProvider } from "./ui";\n<IconProvider colors={{ brand: "teal" }} />;',
  });
  vi.spyOn(Date, "now").mockReturnValue(Date.now() + 3000);
  expect(lint(["unknown-token"], PAGE)).toEqual([]);
});

test.each([
  ["does not parse", { "ui.tsx": `${SYSTEM}\nconst = ;` }],
  ["is binary", { "ui.tsx": "\0\u0001\uFFFD" }],
  ["nests too deeply", { "ui.tsx": `export const Icon = ${"1 + ".repeat(9000)}1;` }],
  [
    "exports itself",
    { "ui.tsx": 'export * from "./ui"; export const A = B, B = A; export { A as Icon };' },
  ],
  [
    "renders itself",
    {
      "ui.tsx": "export const Icon = (p) => { const a = a && p; return a ? <Icon {...p} /> : a; };",
    },
  ],
  ["is a folder", { "ui.tsx/a.txt": "" }],
  ["has a broken manifest", { "ui/package.json": "{", "ui/index.tsx": "" }],
  ["is beside a broken config", { "tsconfig.json": "{", "package.json": "null" }],
  [
    "is a package that cannot be read",
    {
      "ui.ts": 'export * from "ui";',
      "node_modules/ui/package.json":
        '{ "name": 1, "main": "gone.js", "dependencies": { "@iconlayer/react": "*" } }',
    },
  ],
])("an import that %s gives no finding and no failure", (_, files) => {
  const warn = vi.spyOn(process, "emitWarning");
  expect(openEditor(files).lint(ALL, PAGE)).toEqual([]);
  expect(warn).not.toHaveBeenCalled();
});

test("a text that only ESLint's parser takes is left alone", () => {
  const text = 'import { X } from "lucide-react";\nconst a;\n<button><X /></button>;';
  const { lint } = openEditor();
  expect(lint(ALL, text)).toEqual([]);
  expect(rulesOf(lint(ALL, text.replace("const", "let")))).toContain("unnamed-control");
});

test("places hold after a byte-order mark, wide characters and Windows line ends", () => {
  const text = '\uFEFFimport { Icon } from "./ui";\r\n/* 💖 */ <Icon name="trash" />;';
  const { lint, fix } = openEditor({ "ui.tsx": SYSTEM });
  expect(lint(ALL, text)).toMatchObject([{ line: 2, column: 16, endColumn: 28 }]);
  expect(fix(ALL, text).output).toBe(text.replace("trash", "delete"));
});
