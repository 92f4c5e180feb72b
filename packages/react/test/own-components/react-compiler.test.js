// The React Compiler adds a cache to a component, which must not count as state.
import { transformSync } from "@babel/core";
import { bundle } from "@iconlayer/test-kit";
import { createRequire } from "node:module";
import { compileFunction } from "node:vm";
import { expect, test } from "vitest";
import { REACT_ALIASES } from "../support/react-aliases.js";

const SOURCE = `
  export function Ring(props) {
    return (
      <svg viewBox="0 0 24 24" fill="none" stroke="currentColor" strokeWidth={2} {...props}>
        <circle cx={12} cy={12} r={9} />
      </svg>
    );
  }`;

const DRAW = `
  import { Icon } from "@iconlayer/react";
  import { renderToStaticMarkup } from "react-dom/server";
  export const html = renderToStaticMarkup(<Icon icon={Ring} variant="emphasis" />);`;

test.each([
  ["18", 18, "react-compiler-runtime"],
  ["18", 19, "react-compiler-runtime"],
  ["19", 19, "react/compiler-runtime"],
])("output for target %s has its variants in React %i", async (target, major, runtime) => {
  const { code } = transformSync(SOURCE, {
    filename: "ring.jsx",
    configFile: false,
    parserOpts: { plugins: ["jsx"] },
    plugins: [["babel-plugin-react-compiler", { target }]],
  });
  expect(code).toContain(`from "${runtime}"`);

  const options = { format: "cjs", platform: "node", alias: REACT_ALIASES[major] };
  const module = {};
  const run = compileFunction(await bundle(code + DRAW, options), ["module", "require"]);
  run(module, createRequire(import.meta.url));
  expect(module.exports.html).toContain('stroke-width="3"');
});
