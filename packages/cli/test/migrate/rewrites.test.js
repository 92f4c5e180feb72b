import { describe, expect, test } from "vitest";
import { migrate, migrateJsx } from "./support.js";

describe("elements", () => {
  test.each([
    ['<HeartIcon weight="fill" />', '<Icon icon={HeartIcon} variant="active" />'],
    ['<HeartIcon weight="thin" />', '<Icon icon={HeartIcon} weight="thin" />'],
    [
      '<HeartIcon weight={p.on ? "bold" : "thin"} />',
      '<Icon icon={HeartIcon} weight={p.on ? "bold" : "thin"} />',
    ],
    ['<HeartIcon alt="Like"><g /></HeartIcon>', '<Icon icon={HeartIcon} title="Like"><g /></Icon>'],
    [
      '<HeartIcon color="red" className="mr-2" />',
      '<Icon icon={HeartIcon} color="red" className="mr-2" />',
    ],
    [
      '<HeartIcon color="red" className={p.c} />',
      '<Icon icon={HeartIcon} fill="red" className={p.c} />',
    ],
    ["<House />", "<Icon icon={House} size={24} />"],
    ["<House size={undefined} />", "<Icon icon={House} size={24} />"],
    ["<House size={p.a || p.b} />", "<Icon icon={House} size={(p.a || p.b) ?? 24} />"],
    ["<House size={p.big ? 32 : 16} />", "<Icon icon={House} size={p.big ? 32 : 16} />"],
    ["<House size={p.size ?? 16} />", "<Icon icon={House} size={p.size ?? 16} />"],
    ["<House width={8} height={9} />", "<Icon icon={House} width={8} height={9} />"],
    [
      "<House size={8} fill={p.fill} />",
      '<Icon icon={House} size={8} fill={p.fill ?? "inherit"} />',
    ],
    [
      "<House size={18} absoluteStrokeWidth />",
      "<Icon icon={House} strokeWidth={(2 * 24) / 18} size={18} />",
    ],
    ['<Images size={8} color="red" />', '<Icon icon={Images} size={8} stroke="red" />'],
    ["<IconBell stroke={1.5} />", "<Icon icon={IconBell} size={24} strokeWidth={1.5} />"],
    [
      "<IconBell stroke={1} strokeWidth={3} size={8} />",
      "<Icon icon={IconBell} strokeWidth={3} size={8} />",
    ],
    [
      '<CogIcon className={cn("size-6", p.c)} />',
      '<Icon icon={CogIcon} className={cn("size-6", p.c)} />',
    ],
    ["<CogIcon className={styles.icon} />", "<Icon icon={CogIcon} className={styles.icon} />"],
    [
      '<FiMap color="red" className="text-sky-500" />',
      '<Icon icon={FiMap} style={{ color: "red" }} className="text-sky-500" />',
    ],
  ])("%s", (before, after) => {
    // prettier-ignore
    expect(migrateJsx(before)).toEqual({ jsx: after, reasons: "" });
  });

  test.each([
    ["<CogIcon />", "no size of their own"],
    ['<CogIcon className="h-6 md:w-6" />', "no size of their own"],
    ["<CogIcon className={styles.wide} />", "no size of their own"],
    ['<CogIcon className={p.on && "size-6"} />', "no size of their own"],
    ["<House><title>Home</title></House>", "draws them over it"],
    ['<House name="home" />', "name prop would mean something else"],
    ['<House size="sm" />', "not a length"],
    ["<House size={p.size} absoluteStrokeWidth />", "not a plain number"],
    ["<House width={p.width} />", "width is undefined"],
    ['<HeartIcon role="button" tabIndex={0} />', "hide it from screen readers"],
    ['<HeartIcon mirrored className="animate-spin" />', "cancel its mirroring"],
  ])("leaves %s", (jsx, reason) => {
    expect(migrateJsx(jsx)).toEqual({ jsx, reasons: expect.stringContaining(reason) });
  });
});

test.each([
  ["p.s || rem(14)", "p.s || rem(14)"],
  ["p.s ?? half(p.t)", "p.s ?? half(p.t)"],
  ["p.s || sometimes(2)", "(p.s || sometimes(2)) ?? 24"],
  ["rem(p.s)", "rem(p.s) ?? 24"],
  ["p.sizes.get(2)", "p.sizes.get(2) ?? 24"],
])("the size %s gets a default only if it may be undefined", (before, after) => {
  const helpers = `import { rem } from "@mantine/core";
const half = (n) => n / 2;
function sometimes(n) { if (on) return n; }`;
  expect(migrateJsx(`<House size={${before}} />`, {}, helpers).jsx).toBe(
    `<Icon icon={House} size={${after}} />`,
  );
});

describe("CSS elsewhere in the project", () => {
  test.each([
    [
      { "b.css": ".lucide { stroke-width: 1 }" },
      '<House size={8} className="a" />',
      'className="lucide a"',
    ],
    [
      { "b.scss": "// x\nnav { .lucide-home { opacity: .5 } }" },
      "<House />",
      'className="lucide-home"',
    ],
    [
      { "b.js": 'find(".tabler-icon-bell")' },
      "<IconBell className={p.c} />",
      '["tabler-icon-bell", p.c].filter(Boolean).join(" ")',
    ],
    [
      { "b.css": '[class^="tabler-icon"] { opacity: 1 }' },
      "<IconBellFilled />",
      '"tabler-icon tabler-icon-bell-filled"',
    ],
    [{ "b.css": "nav > svg { color: blue }" }, '<House color="red" />', 'stroke="red"'],
    [{ "b.html": "<style>svg { color: blue }</style>" }, '<House color="red" />', 'stroke="red"'],
    [{ "b.js": "styled.nav`svg { color: ${blue}; }`" }, '<House color="red" />', 'stroke="red"'],
    [{ "b.js": 'cn("flex [&_svg]:text-blue-500")' }, '<House color="red" />', 'stroke="red"'],
    [{ "b.js": 'cn("[&>svg]:size-4")' }, '<House size="2rem" />', 'height="2rem" width="2rem"'],
    [{ "b.css": "nav a, svg path { color: blue }" }, '<House color="red" />', 'color="red"'],
  ])("%j", (files, before, part) => {
    // prettier-ignore
    expect(migrateJsx(before, files).jsx).toContain(part);
  });

  test.each([
    [{ "b.css": '[aria-hidden="true"] { display: none }' }, "would change its aria-hidden"],
  ])("%j stops it", (files, reason) => {
    expect(migrateJsx("<HeartIcon />", files)).toEqual({
      jsx: "<HeartIcon />",
      reasons: expect.stringContaining(reason),
    });
  });
});

test.each([
  ['import Glyph from "@mui/icons-material/Favorite";', "brings its own styling"],
  ['import { HeartOutlined as Glyph } from "@ant-design/icons";', "brings its own styling"],
  ['import { Heart as Glyph } from "iconsax-react";', "React 19 ignores"],
  ['import { HeartIcon as Glyph } from "@primer/octicons-react";', "another drawing"],
])("%s stays, and says why", (imported, reason) => {
  const source = `${imported}\n<Glyph size={32} />`;
  const { read, reasons } = migrate({ "a.jsx": source });
  expect([read("a.jsx"), reasons]).toEqual([source, expect.stringContaining(reason)]);
});

describe("imports", () => {
  const HEART = 'import { HeartIcon } from "@phosphor-icons/react";\n';
  const LAYER = (names) => `import { ${names} } from "@iconlayer/react";\n`;

  test.each([
    ["a parameter", "({ icon: Icon }) => <HeartIcon />", "Icon as LayerIcon", "LayerIcon"],
    ["a type", "(a: Icon) => <HeartIcon />", "Icon as LayerIcon", "LayerIcon"],
    ["both names", "({ Icon, LayerIcon }) => <HeartIcon />", "Icon as LayerIcon2", "LayerIcon2"],
    ["only a property", "(a) => a.Icon && <HeartIcon />", "Icon", "Icon"],
  ])("avoid a clash with %s", (_, code, specifier, tag) => {
    const { read } = migrate({ "a.tsx": HEART + code });
    expect(read("a.tsx")).toBe(
      LAYER(specifier) + HEART + code.replace("<HeartIcon", `<${tag} icon={HeartIcon}`),
    );
  });

  test.each([
    [
      LAYER("Icon as I, Icon as AppIcon"),
      "<HeartIcon />",
      LAYER("Icon as I, Icon as AppIcon"),
      "<I icon",
    ],
    [LAYER("defineIcon"), "<HeartIcon />", LAYER("defineIcon, Icon"), "<Icon icon"],
    [LAYER("Icon"), "(Icon) => <HeartIcon />", LAYER("Icon, Icon as LayerIcon"), "<LayerIcon icon"],
  ])("reuse %s", (before, code, after, tag) => {
    const text = migrate({ "a.tsx": HEART + before + code }).read("a.tsx");
    expect(text).toContain(HEART + after);
    expect(text).toContain(tag);
  });

  test.each([
    ["{ IconContext, HeartIcon }", "{ HeartIcon }"],
    ["{ HeartIcon, IconContext }", "{ HeartIcon }"],
    ["{\n  HeartIcon,\n  IconContext,\n}", "{\n  HeartIcon,\n}"],
    ["{ HeartIcon, IconContext, type IconProps }", "{ HeartIcon }"],
  ])("drop the provider from %j", (before, after) => {
    const value = `{ size: 8 }${before.includes("IconProps") ? " satisfies IconProps" : ""}`;
    const { read } = migrate({
      "a.tsx": `import ${before} from "@phosphor-icons/react"; // icons\n<IconContext.Provider value={${value}}><HeartIcon /></IconContext.Provider>`,
    });
    expect(read("a.tsx")).toContain(
      `${LAYER("Icon, IconProvider")}import ${after} from "@phosphor-icons/react"; // icons\n`,
    );
  });

  test.each([
    [["@acme/ui", "+", "@mantine/core", "lucide-react", "./a"]],
    [["react", "+", "@radix-ui/react-slot", "lucide-react", "@/a"]],
    [["react", "zod", "", "@acme/ui", "+", "clsx", "lucide-react", "", "./a"]],
    [["// @ts-nocheck", "+", "lucide-react"]],
    [["+", "// eslint-disable-next-line no-restricted-imports", "lucide-react"]],
  ])("take the place of the + in %j", (lines) => {
    const print = (line) => {
      if (line === "+") return LAYER("Icon");
      if (line === "" || line.startsWith("//")) return `${line}\n`;
      const name = line === "lucide-react" ? "House" : line.replace(/\W/g, "_");
      return `import { ${name} } from "${line}";\n`;
    };
    const before = lines.filter((line) => line !== "+").map(print);
    expect(migrate({ "a.tsx": `${before.join("")}<House size={8} />` }).read("a.tsx")).toBe(
      `${lines.map(print).join("")}<Icon icon={House} size={8} />`,
    );
  });

  test("a CommonJS file gets none", () => {
    const text = 'const { House } = require("lucide-react");\nmodule.exports = () => <House />;';
    const { read, reasons } = migrate({ "a.js": text });
    expect([read("a.js"), reasons]).toEqual([text, expect.stringContaining("CommonJS")]);
  });
});
