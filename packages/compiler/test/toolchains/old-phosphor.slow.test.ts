import { whyUnreadable } from "@iconlayer/scan";
import { link, writeProject } from "@iconlayer/test-kit/project";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { render } from "../support/render.js";
import { npmInstall } from "./install.js";

const PHOSPHOR = "@phosphor-icons/react";
const WITH_SERVER_SET = [
  "",
  "/Bell",
  "/dist/csr/Bell",
  "/dist/icons/Bell",
  "/dist/ssr",
  "/dist/ssr/Bell",
];

/** The last version of each layout, with its ways to import `Bell`. A `*` marks a default export. */
const LAYOUTS = {
  "2.0.5": [""],
  "2.0.7": ["", "/Bell*"],
  "2.0.10": ["", "/Bell*", "/dist/icons/Bell*"],
  "2.1.0": ["", "/Bell", "/dist/icons/Bell"],
  "2.1.1": ["", "/icons/Bell"],
  "2.1.7": WITH_SERVER_SET,
  "2.1.9": WITH_SERVER_SET,
};
const UNREADABLE = "2.0.3";

let store;
beforeAll(async () => {
  store = writeProject({}, []);
  const versions = [UNREADABLE, ...Object.keys(LAYOUTS)];
  await npmInstall(store, "react@19", ...versions.map((it) => `v${it}@npm:${PHOSPHOR}@${it}`));
}, 900_000);

function projectWith(version, files = {}) {
  const root = writeProject(files, ["@iconlayer/react", "react", "react-dom"]);
  link(root, PHOSPHOR, join(store, "node_modules", `v${version}`));
  return root;
}

function app(path, body) {
  const names = path.endsWith("*") ? "Bell" : "{ Bell }";
  return {
    "app.jsx": `import { Icon } from "@iconlayer/react";
      import ${names} from "${PHOSPHOR}${path.replace("*", "")}";
      export default () => <>${body}</>;`,
  };
}

describe.each(Object.entries(LAYOUTS))("Phosphor %s", (version, paths) => {
  test.each(paths)("`%s` is compiled, and draws the same", async (path) => {
    const root = projectWith(version, app(path, '<Icon icon={Bell} variant="active" />'));
    const { html } = await render(root, { report: "report.json" });
    expect(html).toContain("<path");
    expect(html).toBe((await render(root, false)).html);
    const { icons, fullRuntime } = JSON.parse(readFileSync(join(root, "report.json"), "utf8"));
    expect(icons.map(({ weights }) => weights.map(({ weight }) => weight))).toEqual([["fill"]]);
    expect(fullRuntime).toEqual([]);
  });

  test.each(paths.slice(-2))("`%s` draws the same when rendered directly", async (path) => {
    const root = projectWith(version, app(path, '<Bell weight="bold" /><Icon icon={Bell} />'));
    const { html } = await render(root, {});
    expect(html.match(/<path/g)).toHaveLength(2);
    expect(html).toBe((await render(root, false)).html);
  });
});

test("a version that cannot be read is named, with the one to install", () => {
  expect(whyUnreadable(PHOSPHOR, projectWith(UNREADABLE))).toBe(
    `The icons of ${PHOSPHOR} ${UNREADABLE} cannot be read. Install ${PHOSPHOR}@2.1.10.`,
  );
});
