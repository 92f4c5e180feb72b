import { transformSync } from "esbuild";
import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { openEditor, SYSTEM } from "./lint.js";

const HEAD = `import { Button, Icon, IconProvider, Tile } from "./icons";
import { Check, Rocket, Trash2 } from "lucide-react";\n`;

function suggested(editor, rule, text, name) {
  const [{ fix, suggestions }] = editor.lint([rule], text, name);
  expect(fix).toBeUndefined();
  const [{ range, text: written }] = suggestions.map((each) => each.fix);
  return text.slice(0, range[0]) + written + text.slice(range[1]);
}

describe("with a system", () => {
  const editor = openEditor({ "icons.tsx": SYSTEM });

  test.each([
    ["deprecated-name", '<Icon name="trash" />', '<Icon name="delete" />'],
    [
      "deprecated-name",
      "<Icon name={a ? 'trash' : `trash`} />",
      "<Icon name={a ? 'delete' : `delete`} />",
    ],
    [
      "deprecated-name",
      '<Button label="trash" icon="trash" />',
      '<Button label="trash" icon="delete" />',
    ],
    ["raw-size", "<Icon size={16} />", '<Icon size="sm" />'],
    ["raw-size", '<Icon size="48px" />', '<Icon size="hero" />'],
    ["raw-size", "<IconProvider size={a ? 12 : 24} />", '<IconProvider size={a ? "xs" : "lg"} />'],
    ["raw-weight", '<Icon weight="fill" />', '<Icon variant="active" />'],
    [
      "raw-weight",
      '<Icon weight={a ? "fill" : "bold"} />',
      '<Icon variant={a ? "active" : "emphasis"} />',
    ],
    ["outside-system", "<Icon icon={Trash2} />", '<Icon name="delete" />'],
    ["text-direction", "<Icon icon={Check} directional />", "<Icon icon={Check} />"],
  ])("%s fixes %s", (rule, before, after) => {
    expect(editor.fix([rule], HEAD + before)).toMatchObject({ output: HEAD + after, messages: [] });
  });

  test.each([
    ["unknown-name", '<Button icon="edti" />', '<Button icon="edit" />'],
    ["unknown-token", '<Icon color="dangr" />', '<Icon color="danger" />'],
    [
      "unknown-token",
      '<Icon states={{ hover: "activ" }} />',
      '<Icon states={{ hover: "active" }} />',
    ],
    ["deprecated-name", '<Tile icon="trash" />', '<Tile icon="delete" />'],
    ["raw-size", "<Icon size={17} />", '<Icon size="sm" />'],
    ["raw-size", '<Icon size="1rem" />', '<Icon size="sm" />'],
    ["raw-size", "<Icon size={10} />", '<Icon size="tiny" />'],
    ["raw-weight", '<Icon {...p} weight="fill" />', '<Icon {...p} variant="active" />'],
    ["direct-render", "<p><Rocket /></p>", "<p><Icon icon={Rocket} size={24} /></p>"],
  ])("%s only suggests for %s", (rule, before, after) => {
    expect(suggested(editor, rule, HEAD + before)).toBe(HEAD + after);
  });

  test("a word that a provider changes is only suggested", () => {
    const themed = openEditor({
      "icons.tsx": SYSTEM,
      "theme.tsx": `${HEAD}<IconProvider sizes={{ sm: 14 }} variants={{ active: "bold" }} icons={{ delete: Rocket }} />`,
    });
    expect(suggested(themed, "raw-size", `${HEAD}<Icon size={16} />`)).toContain('"sm"');
    expect(suggested(themed, "raw-weight", `${HEAD}<Icon weight="fill" />`)).toContain('"active"');
    expect(suggested(themed, "outside-system", `${HEAD}<Icon icon={Trash2} />`)).toContain(
      '"delete"',
    );
  });
});

describe("imports", () => {
  const editor = openEditor();
  const [PHOSPHOR, HEROICONS] = ['"@phosphor-icons/react"', '"@heroicons/react/24/outline"'];

  test.each([
    [
      `import { Heart } from ${PHOSPHOR}; <Heart></Heart>;`,
      `import { HeartIcon } from ${PHOSPHOR}; <HeartIcon></HeartIcon>;`,
    ],
    [
      `import { Heart } from ${PHOSPHOR}; ({ Heart });`,
      `import { HeartIcon as Heart } from ${PHOSPHOR}; ({ Heart });`,
    ],
    [
      `import { Heart as H } from ${PHOSPHOR}; H;`,
      `import { HeartIcon as H } from ${PHOSPHOR}; H;`,
    ],
    [
      `import { Heart } from ${PHOSPHOR}; (HeartIcon) => Heart;`,
      `import { HeartIcon as Heart } from ${PHOSPHOR}; (HeartIcon) => Heart;`,
    ],
    [`export { Heart } from ${PHOSPHOR};`, `export { HeartIcon as Heart } from ${PHOSPHOR};`],
    [
      `import * as P from ${PHOSPHOR}; <P.Heart></P.Heart>;`,
      `import * as P from ${PHOSPHOR}; <P.HeartIcon></P.HeartIcon>;`,
    ],
    [
      `export { ArrowLeftOnRectangleIcon as In } from ${HEROICONS};`,
      `export { ArrowLeftEndOnRectangleIcon as In } from ${HEROICONS};`,
    ],
  ])("deprecated-icon fixes %s", (before, after) => {
    expect(editor.fix(["deprecated-icon"], before)).toMatchObject({ output: after, messages: [] });
  });

  test("missing-icon suggests the nearest", () => {
    expect(suggested(editor, "missing-icon", 'import { Hart } from "lucide-react"; Hart;')).toBe(
      'import { Heart } from "lucide-react"; Heart;',
    );
  });

  test("server-import takes the server's entry", () => {
    const before = `import "server-only"; import { StarIcon } from ${PHOSPHOR}; StarIcon;`;
    expect(editor.fix(["server-import"], before).output).toBe(
      before.replace('react"', 'react/ssr"'),
    );
  });
});

describe("text-direction", () => {
  const system = (options) => `import { createIconSystem, defineIcon } from "@iconlayer/react";
import { ArrowLeft, Check, Undo } from "lucide-react";
export const { Icon } = createIconSystem(${options});`;

  test.each([
    [
      "{\n  icons: { back: ArrowLeft, undo: Undo },\n}",
      '{\n  icons: { back: ArrowLeft, undo: Undo },\n  directional: ["back", "undo"],\n}',
    ],
    [
      '{ icons: { ok: Check, undo: Undo }, directional: ["ok"] }',
      '{ icons: { ok: Check, undo: Undo }, directional: ["undo"] }',
    ],
    [
      "{ icons: { ok: defineIcon(Check, { directional: true }) } }",
      "{ icons: { ok: defineIcon(Check) } }",
    ],
  ])("fixes %j", (before, after) => {
    const editor = openEditor({ "icons.ts": system(before) });
    expect(editor.fix(["text-direction"], system(before), "icons.ts").output).toBe(system(after));
  });

  test("defines the icons of a list in another file as directional", () => {
    const list = (back, undo) => `import { ArrowLeft, Undo } from "lucide-react";
export const icons = { back: ${back}, undo: ${undo} };`;
    const editor = openEditor({
      "list.ts": list("ArrowLeft", "Undo"),
      "icons.ts": `import { icons } from "./list";\n${system("{ icons }")}`,
    });
    const defined = ["ArrowLeft", "Undo"].map(
      (icon) => `defineIcon(${icon}, { directional: true })`,
    );
    expect(editor.fix(["text-direction"], list("ArrowLeft", "Undo"), "list.ts")).toMatchObject({
      output: `import { defineIcon } from "@iconlayer/react";\n${list(...defined)}`,
      messages: [],
    });
  });
});

describe("direct-render", () => {
  const page = (markup) => `import { StarIcon } from "@phosphor-icons/react/ssr";
import { IconBell } from "@tabler/icons-react";
import { Rocket } from "lucide-react";
export default ${markup};`;

  /** The markup of a page, less what no browser draws. */
  function draw(root, text) {
    const { code } = transformSync(text, { loader: "tsx", jsx: "automatic" });
    const script = `${code.replace(/export default|var stdin_default =/, "const page =").replace(/export \{[^}]*\};/, "")}
      console.log((await import("react-dom/server")).renderToStaticMarkup(page));`;
    const { stdout } = spawnSync(process.execPath, ["--input-type=module", "-e", script], {
      cwd: root,
    });
    return Array.from(`${stdout}`.matchAll(/<(\w+)([^>]*)>/g), ([, tag, attributes]) => [
      tag,
      attributes
        .match(/[\w-]+="[^"]*"/g)
        ?.filter((each) => !/^(xmlns|class|aria-|data-|focusable|pointer-events)/.test(each))
        .sort(),
    ]);
  }

  test("fixes the plainest case, and the drawing stays the same", () => {
    const editor = openEditor();
    const before = page('<p><Rocket /><IconBell size={18} className="a" /><StarIcon /></p>');
    const { output, messages } = editor.fix(["direct-render"], before);
    expect(messages).toEqual([]);
    expect(output).toContain('import { Icon } from "@iconlayer/react";\n');
    expect(output).toContain(
      '<Icon icon={Rocket} size={24} /><Icon icon={IconBell} size={18} className="a" />',
    );
    expect(draw(editor.root, before).length).toBeGreaterThan(6);
    expect(draw(editor.root, output)).toEqual(draw(editor.root, before));
  });

  test.each([
    ["a prop of the library's", '<p><Rocket color="red" /></p>', {}],
    ["a component around it", "<Slot><Rocket /></Slot>", {}],
    ["a selector for its class", "<p><Rocket /></p>", { "a.css": ".lucide { stroke-width: 1 }" }],
    [
      "the library's provider",
      "<p><Rocket /></p>",
      { "a.ts": 'export { LucideProvider } from "lucide-react";' },
    ],
    [
      "a provider",
      "<p><Rocket /></p>",
      { "a.tsx": 'import { IconProvider } from "@iconlayer/react"; <IconProvider />;' },
    ],
    [
      "a package that may hold a provider",
      "<p><Rocket /></p>",
      {
        "package.json": '{ "dependencies": { "shell": "1" } }',
        "node_modules/shell/package.json":
          '{ "name": "shell", "peerDependencies": { "lucide-react": "*" } }',
      },
    ],
  ])("only suggests with %s", (_, markup, files) => {
    expect(suggested(openEditor(files), "direct-render", page(markup))).toContain(
      "<Icon icon={Rocket}",
    );
  });
});
