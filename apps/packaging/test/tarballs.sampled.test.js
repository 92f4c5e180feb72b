import { writeFiles } from "@iconlayer/test-kit/project";
import { isExhaustive, sample } from "@iconlayer/test-kit";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { publint } from "publint";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { createConsumer, DRAWN, typeCheck } from "./support/consumer.js";
import { makeTemp, packAll, packages, root, run } from "./support/workspace.js";

const packed = makeTemp();
const tarball = ({ name, manifest }) => join(packed, `iconlayer-${name}-${manifest.version}.tgz`);
const folders = [packed];

beforeAll(() => packAll(packed));
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

describe.each(packages)("the package $name", (item) => {
  test("is clean in publint", async () => {
    const { messages } = await publint({
      pack: { tarball: new Uint8Array(readFileSync(tarball(item))).buffer },
      level: "warning",
    });
    expect(messages).toEqual([]);
  });

  // It takes seconds for each package, and this one has the most ways.
  test.runIf(isExhaustive || item.name === "react")(
    "has the right types for every way to import it",
    async () => {
      const profile = item.manifest.main?.includes("/cjs/") ? "strict" : "esm-only";
      const flags = ["--profile", profile, "--exclude-entrypoints", "styles.css"];
      await expect(
        run(join(root, "apps/packaging"), "npx", "attw", tarball(item), ...flags),
      ).resolves.toContain(item.manifest.name);
    },
  );

  test("ships its licence and README, and no tests", async () => {
    const files = (await run(packed, "tar", "-tzf", tarball(item))).split("\n");
    expect(files).toEqual(expect.arrayContaining(["package/LICENSE", "package/README.md"]));
    expect(files.filter((file) => /\.test\.|fixtures/.test(file))).toEqual([]);
  });
});

describe.each(isExhaustive ? [18, 19] : [19])("in an empty project with React %d", (major) => {
  let project;
  beforeAll(async () => {
    const peers = ["react", "react-dom", "@types/react"].map((name) => `${name}@${major}`);
    const tools = isExhaustive ? ["vite@8", "jest@30"] : ["vite@8"];
    folders.push((project = await createConsumer(...packages.map(tarball), ...peers, ...tools)));
  });

  test("ES modules draw", async () => {
    expect(await run(project, "node", "esm.mjs")).toMatch(DRAWN);
  });

  test("a CommonJS provider reaches an ES module icon", async () => {
    expect(await run(project, "node", "mixed.mjs")).toMatch(DRAWN);
  });

  // Jest takes longer to install than all the rest.
  test.runIf(isExhaustive)("Jest loads it with no configuration", async () => {
    expect(JSON.parse(await run(project, "npx", "jest", "--json")).numPassedTests).toBe(1);
  });

  test.each(sample(["nodenext", "preserve"], 1))(
    "its types hold, and can be re-exported, with module %s",
    async (module) => {
      expect(await typeCheck(project, module)).toBe("");
    },
  );

  test("the command and the Vite plugin work together", async () => {
    writeFiles(project, {
      "svg/dot.svg": '<svg viewBox="0 0 8 8"><circle cx="4" cy="4" r="3"/></svg>',
      "vite.config.mjs":
        'import iconlayer from "@iconlayer/compiler/vite"; export default { plugins: [iconlayer()] };',
      "page.jsx": `import { Icon } from "@iconlayer/react"; import { Heart } from "lucide-react"; import { Dot } from "./icons";
        import { renderToStaticMarkup } from "react-dom/server";
        console.log(renderToStaticMarkup(<><Icon icon={Heart} /><Icon icon={Dot} /></>));`,
    });
    await run(project, "npx", "iconlayer", "generate", "svg", "--out", "icons");
    await run(project, "npx", "vite", "build", "--ssr", "page.jsx");
    expect(readFileSync(join(project, "dist/page.mjs"), "utf8")).not.toMatch(/from "lucide-react"/);
    expect(await run(project, "node", "dist/page.mjs")).toMatch(
      /^<svg.*<path.*<svg viewBox="0 0 8 8".*<(circle|path)/,
    );
  });
});
