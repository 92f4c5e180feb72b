import { cpSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { RULES } from "../../src/audit/rules.js";
import { createProject } from "../support/run-cli.js";
import { audit } from "./audit-project.js";

describe("a baseline", () => {
  const BUTTON = "<button><X /></button>;\n";
  const source = (body) => `import { X, Sun } from "lucide-react";\n${body}`;
  const BASELINE = ["--baseline", "ci/baseline.json"];

  test("holds back what it records, wherever the lines move, and nothing new", async () => {
    const project = createProject({ "src/a.tsx": source(BUTTON) });
    expect((await audit(project, ...BASELINE, "--update-baseline")).code).toBe(0);
    project.write({ "src/a.tsx": source(`\n\n${BUTTON}`) });
    expect(await audit(project, "src", ...BASELINE)).toMatchObject({
      code: 0,
      summary: { baselined: 2, warnings: 0 },
    });

    project.write({ "src/a.tsx": source(`<Sun />;\n${BUTTON}${BUTTON}`) });
    const worse = await audit(project, ...BASELINE);
    expect(worse).toMatchObject({ code: 1, summary: { fixed: 1 } });
    expect(worse.found("unnamed-control")).toEqual(["src/a.tsx:3", "src/a.tsx:4"]);
  });

  test("updated for one folder, keeps the others", async () => {
    const project = createProject({ "one/a.tsx": source(BUTTON), "two/a.tsx": source(BUTTON) });
    await audit(project, ...BASELINE, "--update-baseline");
    project.write({ "one/a.tsx": "" });
    await audit(project, "one", ...BASELINE, "--update-baseline");
    expect(JSON.parse(project.read("ci/baseline.json")).findings.map(({ file }) => file)).toEqual([
      "../two/a.tsx",
      "../two/a.tsx",
    ]);
  });

  test("of format 1 still holds back a finding of every rule in it", async () => {
    const project = createProject();
    cpSync(new URL("../fixtures/baseline-format-1", import.meta.url), project.dir, {
      recursive: true,
    });
    const recorded = JSON.parse(project.read("baseline.json")).findings.map(({ rule }) => rule);
    expect(new Set(recorded).size).toBe(14);
    const later = Object.keys(RULES).filter((rule) => !recorded.includes(rule));
    const asThen = later.flatMap((rule) => ["--rule", `${rule}=off`]);
    expect((await audit(project, "--baseline", "baseline.json", "--strict")).code).toBe(0);
    expect(await audit(project, "--baseline", "baseline.json", ...asThen)).toMatchObject({
      code: 0,
      findings: [],
      summary: { fixed: 0 },
    });
  });
});
