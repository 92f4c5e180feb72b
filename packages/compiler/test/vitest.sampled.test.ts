import { isExhaustive } from "@iconlayer/test-kit";
import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { copyFixture, link, PACKAGE, writeFiles, writeProject } from "@iconlayer/test-kit/project";

const VITEST = dirname(createRequire(import.meta.url).resolve("vitest/package.json"));

/** Runs a project's own tests, and rejects if one fails. */
function runVitest(root, { compiled = true, ...options }) {
  link(root, "vitest", VITEST);
  link(root, "@iconlayer/compiler", PACKAGE);
  const config = { resolve: { alias: { "@": join(root, "src") } }, test: options };
  writeFiles(root, {
    "vite.config.js": `import iconlayer from "@iconlayer/compiler/vite";
      export default { ...${JSON.stringify(config)}, plugins: [${compiled ? "iconlayer()" : ""}] };`,
  });
  return promisify(execFile)(process.execPath, [join(VITEST, "vitest.mjs"), "run"], { cwd: root });
}

test.each([isExhaustive ? "awkward" : "compiled"])(
  "the %s fixture renders the same in jsdom",
  async (fixture) => {
    const root = copyFixture(fixture);
    writeFiles(root, {
      "page.test.js": `import { writeFileSync } from "node:fs";
      import { test, vi } from "vitest";
      test("renders", async () => {
        document.body.innerHTML = '<div id="root"></div>';
        await import("./src/main");
        await vi.waitUntil(() => document.getElementById("done"), 100_000);
        writeFileSync("page.html", document.body.innerHTML);
      }, 200_000);`,
    });
    const render = async (compiled) => {
      await runVitest(root, { compiled, environment: "jsdom" });
      return readFileSync(join(root, "page.html"), "utf8");
    };
    const expected = await render(false);
    expect(expected.match(/<svg/g).length).toBeGreaterThan(15);
    expect(await render(true)).toBe(expected);
  },
);

test("a library's root is not loaded, in Node or jsdom", async () => {
  const body = `import { Icon } from "@iconlayer/react";
    import { HeartIcon, StarIcon } from "@phosphor-icons/react";
    import { Session } from "node:inspector";
    import { renderToString } from "react-dom/server";
    import { expect, test } from "vitest";
    test("loads one module", () => {
      expect(renderToString(<><Icon icon={HeartIcon} /><StarIcon /></>).match(/<path/g)).toHaveLength(2);
      const session = new Session();
      const loaded = [];
      session.connect();
      session.on("Debugger.scriptParsed", ({ params }) => loaded.push(params.url));
      session.post("Debugger.enable");
      session.disconnect();
      expect(loaded.filter((url) => /csr.(?!Star\\b)/.test(url))).toEqual([]);
      expect(loaded).toContainEqual(expect.stringContaining("IconBase"));
    }, 100_000);`;
  const root = writeProject({
    "node.test.jsx": body,
    "dom.test.jsx": `// @vitest-${"environment"} jsdom\n${body}`,
  });
  expect((await runVitest(root, {})).stdout).toMatch(/2 passed/);
});

test("a library that a test mocks stays mocked", async () => {
  const root = writeProject({
    "like.jsx": `import { Icon } from "@iconlayer/react"; import { Heart } from "lucide-react";
      export const like = <Icon icon={Heart} />;`,
    "like.test.jsx": `import { renderToString } from "react-dom/server";
      import { expect, test, vi } from "vitest";
      import { like } from "./like";
      vi.mock("lucide-react", () => ({ Heart: () => "mocked" }));
      test("draws the mock", () => expect(renderToString(like)).toContain("mocked"));`,
  });
  expect((await runVitest(root, {})).stdout).toMatch(/1 passed/);
});
