import { expect, test, vi } from "vitest";
import { bundleBesideReact } from "../dist/size/bundle-size.js";

vi.setConfig({ testTimeout: 120_000 });

const bundleRuntime = (names, entry = "@iconlayer/react", options = {}) =>
  bundleBesideReact(`export { ${names} } from "${entry}"`, options);

test("warnings are in development builds only", async () => {
  const all = "Icon, IconProvider, createIconSystem, defineIcon, useIconTheme";
  const warning = /console\.|Did you mean|Unknown variant|empty box/;
  expect(await bundleRuntime(all, undefined, { mode: "development" })).toMatch(warning);
  expect(await bundleRuntime(all)).not.toMatch(warning);
});

test("what is not imported is not bundled", async () => {
  expect((await bundleRuntime("iconWeights")).length).toBeLessThan(200);
  expect(await bundleRuntime("IconProvider")).not.toContain("viewBox");
  expect(await bundleRuntime("Icon, createIconSystem", "@iconlayer/react/static")).not.toMatch(
    /createContext|use client/,
  );
});

test("the root entry reaches no loader and no parser", async () => {
  const loaded = [];
  const record = {
    name: "record",
    setup: (build) => build.onLoad({ filter: /./ }, ({ path }) => void loaded.push(path)),
  };
  await bundleRuntime("Icon", undefined, { plugins: [record] });
  expect(loaded).toContainEqual(expect.stringContaining("use-icon-element.js"));
  expect(loaded.filter((path) => /packages.svg|dist.esm.(lazy|remote)/.test(path))).toEqual([]);
});
