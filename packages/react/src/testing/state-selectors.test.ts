import { readFileSync } from "node:fs";
import { STATES } from "@iconlayer/core/internal";
import postcss, { list } from "postcss";
import { expect, test } from "vitest";

const sheet = postcss.parse(readFileSync(new URL("../../styles.css", import.meta.url), "utf8"));

/** The alternatives of the `:where()` in the rule that has a declaration, each with what follows it. */
function selectorsSetting(property, value) {
  const rules = [];
  sheet.walkDecls(property, (declaration) => {
    if (declaration.value === value) rules.push(declaration.parent);
  });
  expect(rules, `${property}: ${value}`).toHaveLength(1);
  const selector = rules[0].selector.replace(/\s+/g, " ").replace(/(?<=\() | (?=\))/g, "");
  const [inside, after = ""] = selector.replace(/^&?:where\(|\)$/g, "").split("):where(");
  return list.comma(inside).map((alternative) => alternative + after);
}

test("the matcher has the selectors of styles.css", async () => {
  const lists = [
    ["control", selectorsSetting("--iconlayer-unless-selected", "initial")],
    ...STATES.map((state) => [state, selectorsSetting(`--iconlayer-unless-${state}`, "none")]),
  ];
  const fields = lists.map(([key, selectors]) => `  ${key}: ${JSON.stringify(selectors)},\n`);
  await expect(`// Written from styles.css by \`vitest run state-selectors -u\`. Change the sheet, and not this file.
// prettier-ignore
export const STATE_SELECTORS = {
${fields.join("")}};
`).toMatchFileSnapshot("state-selectors.ts");
});
