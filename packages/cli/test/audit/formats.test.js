import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { createProject } from "../support/run-cli.js";
import { audit } from "./audit-project.js";

const ODD = "odd, 100%: [a] #é.tsx";
const project = createProject({
  ".git/HEAD": "",
  [`web/${ODD}`]: `import { X, Sun } from "lucide-react";\n<button><X /></button>;`,
});
const run = (format) => project.run("audit", "web", "--format", format, "--budget", "1");

test("--format github prints what GitHub's own toolkit prints", async () => {
  const { findings } = await audit(project, "web");
  const script = `import * as core from "@actions/core";
    for (const { rule, severity, file, line, message } of ${JSON.stringify(findings)}) {
      const properties = { title: "iconlayer/" + rule, file: "web/" + file, startLine: line };
      core[severity === "advice" ? "notice" : severity](message, properties);
    }`;
  const cwd = fileURLToPath(new URL(".", import.meta.url));
  const toolkit = spawnSync(process.execPath, ["--input-type=module", "-e", script], { cwd });
  const expected = toolkit.stdout.toString().trim().split(/\r?\n/);
  expect(expected).toHaveLength(3);

  const { stdout, code } = await run("github");
  expect(code).toBe(1);
  expect(stdout.trim().split("\n")).toEqual([
    ...expected,
    expect.stringMatching(/^::error title=iconlayer\/budget::Over the budget/),
    "1 error, 1 warning, 1 piece of advice.",
  ]);
});

test("--format sarif holds to the schema of SARIF 2.1.0", async () => {
  const require = createRequire(createRequire(import.meta.url).resolve("@microsoft/jest-sarif"));
  const ajv = new (require("ajv"))({ schemaId: "auto" });
  ajv.addMetaSchema(require("ajv/lib/refs/json-schema-draft-04.json"));
  const validate = ajv.compile(require("./schemas/sarif-2.1.0-rtm.5.json"));

  const { stdout, code } = await run("sarif");
  const log = JSON.parse(stdout);
  expect([code, validate(log), validate.errors]).toEqual([1, true, null]);
  expect(validate(JSON.parse(stdout.replace('"note"', '"advice"')))).toBe(false);

  const [{ results, tool, originalUriBaseIds, invocations }] = log.runs;
  expect(results.map(({ ruleIndex, level }) => [tool.driver.rules[ruleIndex].id, level])).toEqual([
    ["unused-import", "warning"],
    ["direct-render", "note"],
    ["unnamed-control", "error"],
  ]);
  const { artifactLocation, region } = results[1].locations[0].physicalLocation;
  const url = new URL(artifactLocation.uri, originalUriBaseIds[artifactLocation.uriBaseId].uri);
  expect([fileURLToPath(url), region.startLine]).toEqual([project.path(`web/${ODD}`), 2]);
  expect(results[1].message.text).toContain("<Icon icon={{X}} />");
  expect(invocations[0].toolExecutionNotifications[0].message.text).toContain("Over the budget");
});

test.each([
  [["--format", "xml"], "table, json, github, sarif"],
  [["--format", "sarif", "--json"], "two formats"],
])("a wrong format is misuse: %j", async (args, message) => {
  expect(await project.run("audit", ...args)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
});
