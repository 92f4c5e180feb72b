import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { bundle, gzipSize } from "@iconlayer/test-kit";
import { inProject } from "./project.js";

/** The most that a sprite's HTML may be, as a share of inline HTML. */
export const SPRITE_HTML_BUDGET = 0.4;
const ICONS = 2000;

// Every Phosphor icon in turn, three ways. Its name in the sprite is its export's, in kebab case.
const PAGE = `
  import { Icon } from "@iconlayer/react";
  import * as phosphor from "@phosphor-icons/react/ssr";
  import { renderToStaticMarkup } from "react-dom/server";
  import { icons } from "./sprite";
  const components = new Map(Object.entries(phosphor).map(([name, icon]) => [name.toLowerCase(), icon]));
  const names = Object.keys(icons);
  const grid = (draw) => renderToStaticMarkup(Array.from({ length: ${ICONS} }, (_, at) => {
    const name = names[at % names.length];
    return draw(icons[name], components.get(name.replaceAll("-", "") + "icon"));
  }));
  console.log(JSON.stringify({
    sprite: grid((glyph) => <Icon icon={glyph} size={24} />),
    inline: grid((_, Own) => <Icon icon={Own} size={24} />),
    own: grid((_, Own) => <Own size={24} />),
  }));`;

interface Size {
  bytes: number;
  gzipped: number;
}

type Way = "sprite" | "inline" | "own";

const sizeOf = (text: string): Size => ({
  bytes: Buffer.byteLength(text),
  gzipped: gzipSize(text),
});

/** The sizes of a 2,000-icon Phosphor grid's HTML, and of the sheet that the sprite's refers to. */
export const measureSpriteGrid = (): Promise<Record<Way | "sheet", Size>> =>
  inProject(async ({ dir, path, node, write, iconlayer }) => {
    iconlayer("sprite", "@phosphor-icons/react", "--out", "sprite", "--weights", "regular");
    write("page.js", await bundle(PAGE, { resolveDir: dir, packages: "external" }));
    const texts = JSON.parse(node("page.js").stdout) as Record<Way, string>;
    const sheet = readFileSync(path(`public/${readdirSync(path("public"))[0]}`), "utf8");

    // Small HTML counts only if it draws.
    const ids = new Set(sheet.match(/(?<= id=")[^"]+/g));
    const used = texts.sprite.match(/(?<=<use href="[^"]+#)[^"]+/g) ?? [];
    assert.equal(used.filter((id) => ids.has(id)).length, ICONS);
    for (const html of [texts.inline, texts.own]) {
      assert.equal(html.match(/<svg[^>]*><(?!\/)/g)?.length, ICONS);
    }
    const { sprite, inline, own } = texts;
    return {
      sprite: sizeOf(sprite),
      inline: sizeOf(inline),
      own: sizeOf(own),
      sheet: sizeOf(sheet),
    };
  });
