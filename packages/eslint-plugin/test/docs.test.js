import iconlayer from "@iconlayer/eslint-plugin";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { FILE_RULES } from "../src/rule-list.js";
import { openEditor } from "./lint.js";

const page = readFileSync(new URL("../../../docs/lint.md", import.meta.url), "utf8");
const files = Array.from(page.matchAll(/^```jsx title="(.+?)"\n(.*?)^```/gms), (each) =>
  each.slice(1),
);
const { lint } = openEditor(Object.fromEntries(files));

test.each(Object.keys(iconlayer.rules))("%s reports the lines that its example marks", (rule) => {
  const [, example] = new RegExp(`^### ${rule}\n.*?^\`\`\`jsx\n(.*?)^\`\`\``, "ms").exec(page);
  const marked = example
    .split("\n")
    .flatMap((line, at) => (line.endsWith("// reported") ? at + 1 : []));
  expect(marked).not.toEqual([]);
  const found = lint([rule], example, `${rule}.tsx`).map(({ ruleId, line }) => [ruleId, line]);
  expect(found).toEqual(marked.map((line) => [`iconlayer/${rule}`, line]));
});

test("the table has each rule's levels", () => {
  const rows = page.matchAll(/^\| \[`([\w-]+)`\]\S+ +\| (\w+) +\| (\w+) /gm);
  const { rules } = iconlayer.configs.recommended;
  const levelOf = (rule) => (rules[`iconlayer/${rule}`] ?? "off").replace("warn", "warning");
  expect(Array.from(rows, (row) => row.slice(1))).toEqual(
    Object.entries(FILE_RULES).map(([rule, { level }]) => [rule, levelOf(rule), level]),
  );
});
