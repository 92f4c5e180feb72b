import { LIBRARIES } from "@iconlayer/scan";
import { expect, test } from "vitest";
import { installedMarkup } from "../../src/rewrite/markup-cases.js";
import { createProject } from "../support/run-cli.js";

const lucide = LIBRARIES.find(({ id }) => id === "lucide");

// What each of these releases renders, on both sides of every change.
test.each([
  ["0.292.0", ["classNameReplaces"]],
  ["0.293.0", []],
  ["0.488.0", []],
  ["0.489.0", ["hidden"]],
  ["1.41.0", ["hidden"]],
  ["1.42.0", ["hidden", "classesAliases", "nonScalingStroke"]],
])("Lucide %s has %j", (version, facts) => {
  const manifest = JSON.stringify({ version });
  const project = createProject({ "app/node_modules/lucide-react/package.json": manifest });
  const markup = installedMarkup(lucide, project.path("app/a.jsx"));
  const has = (fact) => !!markup[fact] || markup.ownProps.includes(fact);
  const all = ["classNameReplaces", "hidden", "classesAliases", "nonScalingStroke"];
  expect(all.filter(has)).toEqual(facts);
});
