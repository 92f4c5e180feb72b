import { describe, expect, test } from "vitest";
import { RULES } from "../../src/audit/rules.js";
import { createProject } from "../support/run-cli.js";
import { audit } from "./audit-project.js";

const ALL_ERRORS = Object.keys(RULES).flatMap((rule) => ["--rule", `${rule}=error`]);

/** The first release finds nothing here. */
const ONCE_CLEAN = {
  "passed.tsx": `import { X } from "lucide-react";
[{ icon: X }].map((item) => <button><item.icon /></button>);`,
  "radix.tsx": `import { SunIcon, MoonIcon, NoSuchIcon } from "@radix-ui/react-icons";
import * as Radix from "@radix-ui/react-icons";
export * from "@radix-ui/react-icons";
import("@radix-ui/react-icons");
<button><SunIcon /></button>, NoSuchIcon, Radix[name];`,
  "heroicons-1.tsx": 'import { XIcon } from "@heroicons/react/outline";\n<a><XIcon /></a>;',
};

describe("what the first release could not see", () => {
  test("is no error at any rule's level, until --strict", async () => {
    const { code, findings, project } = await audit(ONCE_CLEAN, ...ALL_ERRORS);
    expect(code).toBe(0);
    expect([...new Set(findings.map(({ rule }) => rule))].sort()).toEqual([
      "direct-render",
      "dynamic-root",
      "export-star",
      "missing-icon",
      "namespace-access",
      "unnamed-control",
      "unused-import",
    ]);
    expect(findings).toEqual(
      findings.map(() => expect.objectContaining({ severity: "warning", strict: true })),
    );
    expect(await audit(project, ...ALL_ERRORS, "--strict")).toMatchObject({
      code: 1,
      summary: { errors: findings.length },
    });
  });

  test("does not bring back a recorded finding of the same subject", async () => {
    const recorded = { file: "a.tsx", rule: "unnamed-control", subject: "button X", count: 1 };
    const project = createProject({
      "baseline.json": JSON.stringify({ iconlayerBaseline: 1, findings: [recorded] }),
      "a.tsx": `import { X } from "lucide-react";
import { Tooltip } from "antd";
<button><X /></button>;
<Tooltip title="Close"><button><X /></button></Tooltip>;`,
    });
    const baseline = ["--baseline", "baseline.json"];
    const report = await audit(project, ...baseline);
    expect([report.code, report.found("unnamed-control")]).toEqual([0, ["a.tsx:4"]]);

    await audit(project, ...baseline, "--update-baseline");
    expect((await audit(project, ...baseline, "--strict")).code).toBe(0);
  });

  test("stays out of a budget, installed or not, until --strict", async () => {
    const project = createProject({ "a.tsx": 'import { X } from "lucide-react";\n<X />;' });
    const budget = ["--budget", `${(await audit(project)).summary.bytes}`];
    project.write({ "b.tsx": 'import { SunIcon } from "@radix-ui/react-icons";\n<SunIcon />;' });
    expect((await audit(project, ...budget, "--strict")).summary.overBudget).toBe(true);

    project.write({ "c.tsx": ONCE_CLEAN["heroicons-1.tsx"] });
    expect(await audit(project, ...budget)).toMatchObject({
      code: 0,
      summary: { outsideBudget: ["@heroicons/react/outline", "@radix-ui/react-icons"] },
    });
  });
});
