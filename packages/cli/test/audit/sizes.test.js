import { Compiler, createReport } from "@iconlayer/compiler/internal";
import { bundle, gzipSize } from "@iconlayer/test-kit";
import { describe, expect, test } from "vitest";
import { audit } from "./audit-project.js";

describe("byte figures", () => {
  const names = ["Heart", "Star", "Bell", "Gear", "House", "Trash", "User", "Camera"];
  const imports = names.map(
    (name) => `import { ${name}Icon } from "@phosphor-icons/react/dist/csr/${name}";`,
  );
  const app = (props, count = names.length) =>
    `import { Icon } from "@iconlayer/react";${imports.slice(0, count).join("")}
export default [${names.slice(0, count).map((name) => `<Icon icon={${name}Icon} ${props} />`)}];`;

  test("are within 15% of what the icons add to a real bundle", async () => {
    const { summary, project } = await audit({ "a.tsx": app("") });
    const one = await audit({ "a.tsx": app("", 1) });
    const sizeOf = async (source) =>
      gzipSize(
        await bundle(source, { resolveDir: project.dir, external: ["react", "@iconlayer/react"] }),
      );
    const real = (await sizeOf(app(""))) - (await sizeOf(app("", 1)));
    expect(Math.abs((summary.bytes - one.summary.bytes) / real - 1)).toBeLessThan(0.15);
  });

  test("count the weights that props and providers ask for, and all where that is unknown", async () => {
    const provider =
      'import { IconProvider } from "@iconlayer/react";\n<IconProvider variant="active" />;';
    const [plain, provided, overridden, unknown] = await Promise.all(
      [
        { "a.tsx": app("") },
        { "a.tsx": app(""), "b.tsx": provider },
        { "a.tsx": app('weight="regular"'), "b.tsx": provider },
        { "a.tsx": app("weight={chosen}") },
      ].map(async (files) => (await audit(files)).summary),
    );
    expect(plain.compiledBytes).toBeLessThan(plain.bytes / 3);
    expect(provided.compiledBytes).toBeGreaterThan(plain.compiledBytes);
    expect(provided.compiledBytes).toBeLessThan(plain.bytes / 2);
    expect(overridden.compiledBytes).toBe(plain.compiledBytes);
    expect(unknown.compiledBytes).toBe(unknown.bytes);
  });

  test.each([
    ["removes weights", app('variant="active"')],
    [
      "adds derived ones",
      `import { Icon } from "@iconlayer/react";
import * as L from "lucide-react";
export default (p) => [${["House", "Heart", "Bell", "Star", "Camera", "Trash"].map((name) => `<Icon icon={L.${name}} weight={p.weight} />`)}];`,
    ],
  ])("are close to the compiler's own report where it %s", async (_, source) => {
    const { summary, project } = await audit({ "a.tsx": source });
    const { gzipBytes } = createReport(new Compiler({ root: project.dir }).plan(), project.dir);
    expect(Math.abs(summary.compiledBytes / gzipBytes - 1)).toBeLessThan(0.15);
  });

  test("are the same with the compiler for an icon of one weight that only leaves the project", async () => {
    const { summary } = await audit({
      "a.ts": 'import { House } from "lucide-react";\nuse(House);',
    });
    expect(summary.compiledBytes).toBe(summary.bytes);
  });

  test("count the weights that states name", async () => {
    const { summary, icons } = await audit({ "a.tsx": app('states={{ selected: "active" }}') });
    const either = await audit({ "a.tsx": app('variant={on ? "active" : "default"}') });
    expect(icons[0].uses[0].variants).toEqual(["active"]);
    expect(summary.compiledBytes).toBe(either.summary.compiledBytes);
  });

  test("decide the exit code with --budget", async () => {
    const { summary, project } = await audit({ "a.tsx": app("") });
    const codeFor = async (...args) => (await project.run("audit", "--budget", ...args)).code;
    expect(await codeFor(`${summary.bytes / 1000}KB`)).toBe(0);
    expect(await codeFor(`${summary.bytes - 1}`)).toBe(1);
    expect(await codeFor(`${summary.compiledBytes}`, "--compiled")).toBe(0);
  });
});
