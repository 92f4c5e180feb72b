import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseSync } from "oxc-parser";
import { expect, test } from "vitest";
import { link, PACKAGE, writeProject } from "@iconlayer/test-kit/project";
import { classifySpecifier, iconExportName, installedIconSets, openIconSet } from "./index.js";
import { readBarrel } from "./read-barrel.js";
import { resolveLibrary } from "./resolve-library.js";

test.each([
  ["lucide-react", "Heart", "lucide-react", "Heart"],
  ["lucide-react", "LucideProvider", "lucide-react", undefined],
  ["lucide-react/dist/esm/icons/arrow-up-0-1.js", "default", "lucide-react", "ArrowUp01"],
  ["lucide-react/dynamic", "DynamicIcon", undefined, undefined],
  ["@phosphor-icons/react/dist/ssr", "Heart", "@phosphor-icons/react/ssr", "Heart"],
  ["@phosphor-icons/react/Heart", "HeartIcon", "@phosphor-icons/react", "HeartIcon"],
  ["@phosphor-icons/react/icons/Heart", "Heart", "@phosphor-icons/react", "Heart"],
  ["@phosphor-icons/react/dist/icons/Heart", "default", "@phosphor-icons/react", "Heart"],
  ["@phosphor-icons/react", "IconContext", "@phosphor-icons/react", undefined],
  ["@heroicons/react/20/solid/BellIcon.js", "default", "@heroicons/react/20/solid", "BellIcon"],
  ["react-icons/fa6", "FaBell", "react-icons/fa6", "FaBell"],
  ["react-icons/lib", "GenIcon", undefined, undefined],
  ["@heroicons/react/outline", "BellIcon", "@heroicons/react/outline", "BellIcon"],
  ["@mui/icons-material/Home", "default", "@mui/icons-material", "Home"],
  ["@mui/icons-material/utils/createSvgIcon", "default", undefined, undefined],
  ["@ant-design/icons", "default", "@ant-design/icons", undefined],
  ["@ant-design/icons", "IconProvider", "@ant-design/icons", undefined],
  ["@ant-design/icons/lib/icons/BellFilled", "default", "@ant-design/icons", "BellFilled"],
  ["@fluentui/react-icons/svg/heart", "HeartRegular", "@fluentui/react-icons", "HeartRegular"],
  ["@fluentui/react-icons", "bundleIcon", "@fluentui/react-icons", undefined],
  ["@carbon/icons-react/lib/4K", "default", "@carbon/icons-react", "_4K"],
  ["@carbon/icons-react/lib/Icon", "default", undefined, undefined],
  ["iconoir-react", "IconoirProvider", "iconoir-react", undefined],
  ["react-feather", "Icon", "react-feather", undefined],
])("classifies %s and its %s", (specifier, imported, set, icon) => {
  const source = classifySpecifier(specifier);
  expect([source.set, iconExportName(source, imported)]).toEqual([set, icon]);
});

test("leaves packages with a similar name alone", () => {
  expect(classifySpecifier("lucide-react-native")).toBeUndefined();
});

test("lists an installed set's names, modules and deprecations, and reads an icon", () => {
  const set = openIconSet("@phosphor-icons/react", PACKAGE);
  expect(set.find("ActivityIcon")).toMatchObject({ name: "PulseIcon", file: "Pulse" });
  expect(set.directImport("Heart")).toMatchObject({
    specifier: "@phosphor-icons/react/dist/csr/Heart",
    imported: "Heart",
  });
  expect([set.deprecation("Heart"), set.deprecation("HeartIcon")]).toEqual([
    "Use HeartIcon",
    undefined,
  ]);
  expect(Object.keys(set.read("Heart").weights)).toHaveLength(6);
  expect(set.read("NoSuchIcon")).toBeUndefined();
}, 60_000);

test("reads the version that the project installed, and only what it installed", () => {
  const root = writeProject({}, []);
  link(root, "lucide-react", join(PACKAGE, "node_modules/lucide-react-0"));
  const [set, ...others] = installedIconSets(root);
  expect(others).toEqual([]);
  expect(set.version).toMatch(/^0\./);
  expect(set.directImport("Home").specifier).toBe("lucide-react/dist/esm/icons/house.js");
  const all = set.readAll();
  expect(all.size).toBe(set.icons.length);
  expect(all.get("House")).toEqual(set.read("Home"));
}, 60_000);

test.each([
  "@phosphor-icons/react",
  "@phosphor-icons/react/ssr",
  "lucide-react",
  "lucide-react-0",
  "@tabler/icons-react",
  "@heroicons/react/24/outline",
  "iconoir-react",
])("reads the barrel of %s as the parser does", (specifier) => {
  const path = resolveLibrary(specifier, PACKAGE);
  const { staticExports } = parseSync(path, readFileSync(path, "utf8")).module;
  const expected = staticExports
    .flatMap(({ entries }) => entries)
    .filter(({ moduleRequest }) => moduleRequest)
    .map(({ exportName, importName, moduleRequest }) => [
      exportName.name,
      { file: join(dirname(path), moduleRequest.value), imported: importName.name ?? "*" },
    ]);
  expect(expected.length).toBeGreaterThan(300);
  expect(Object.fromEntries(readBarrel(path))).toEqual(Object.fromEntries(expected));
});
