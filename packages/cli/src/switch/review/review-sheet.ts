import type { Glyph, IconWeight } from "@iconlayer/core";
import { toSvg } from "@iconlayer/svg";
import { count } from "../../wording.js";
import { byName, countMatches } from "../describe-matches.js";
import type { Match, Option } from "../match-icons.js";
import type { Target } from "../target.js";
import { SHEET_SCRIPT } from "./sheet-script.js";
import { SHEET_STYLES } from "./sheet-styles.js";

export const SHEET_MARK = '<meta name="generator" content="iconlayer switch">';

const DOUBTFUL_FIRST = ["none", "likely", "sure"];

const escape = (text: string): string =>
  text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

function picture(glyph: Glyph | undefined, weight: IconWeight = "regular"): string {
  const drawn = glyph && toSvg({ ...glyph, derive: false }, { size: 40, weight });
  return `<span class="picture">${drawn ?? ""}</span>`;
}

/** Long names break between their words. */
const label = (name: string): string => escape(name).replace(/(?<=[a-z])(?=[A-Z])/g, "<wbr>");

function choice(group: string, value: string, content: string, isChecked: boolean): string {
  const input = `<input type="radio" name="${group}" value="${escape(value)}"${isChecked ? " checked" : ""}>`;
  return `<label>${input}${content}</label>`;
}

function row(
  { old, from, uses, confidence, doubt, to, alternatives, isChosen }: Match,
  at: number,
): string {
  const group = `icon-${at}`;
  const isSure = confidence === "sure";
  const options = [to ?? [], alternatives].flat().map((option: Option) => {
    const content = `${picture(option.icon.read(), option.weight)}<span>${label(option.name)}</span>`;
    return choice(group, option.name, content, isSure && option === to);
  });
  const glyph = old.set ? old.set.read(old.name) : from.read();
  const name = escape(old.name);
  return `<section class="icon" data-from="${name}" data-confidence="${confidence}">
<div class="old">${picture(glyph)}<div><h3>${label(old.name)}</h3>
<p><b class="${confidence}">${isChosen ? "chosen" : confidence}</b> ${count(uses, "use")}</p>
${doubt ? `<p>${escape(doubt[0]!.toUpperCase() + doubt.slice(1))}.</p>` : ""}</div></div>
<div class="options" role="radiogroup" aria-label="New icon for ${name}">
${options.join("\n")}
${choice(group, "", `${picture(glyph)}<span>Keep the old</span>`, isChosen && !isSure)}
</div>
<input class="other" list="names" placeholder="Another name" aria-label="Another name for ${name}">
</section>`;
}

/** One page that needs no server, in which a designer compares the icons and saves a map. */
export function reviewSheet(matches: readonly Match[], target: Target): string {
  const rank = ({ confidence }: Match): number => DOUBTFUL_FIRST.indexOf(confidence);
  // Where two sets share a name, the sheet asks about the one that is in doubt.
  const sorted = byName(matches.toSorted((a, b) => rank(a) - rank(b))).sort(
    (a, b) => rank(a) - rank(b) || b.uses - a.uses,
  );
  const rows = sorted.map(row);
  const doubtful = sorted.filter(({ confidence }) => confidence !== "sure").length;
  const part = (heading: string, html: string[]): string =>
    html.length > 0 ? `<h2>${heading}</h2>\n${html.join("\n")}` : "";
  const names = target.icons.map(({ exportName }) => `<option value="${escape(exportName)}">`);
  const title = `Switch to ${escape(target.title)}`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
${SHEET_MARK}
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${SHEET_STYLES}</style>
</head>
<body>
<header>
<div><h1>${title}</h1><p id="status" role="status"></p></div>
<button type="button" id="accept">Accept the likely ones</button>
<button type="button" id="save">Save choices</button>
</header>
<main>
<p>${countMatches(sorted)} Click a new icon, or move with Tab and choose with the arrow keys.
Then save, and run <code>iconlayer switch</code> with <code>--map choices.json</code>.
An icon without a choice stays as it is.</p>
${part("To decide", rows.slice(0, doubtful))}
${part("Sure", rows.slice(doubtful))}
</main>
<datalist id="names">${names.join("")}</datalist>
<script>${SHEET_SCRIPT}</script>
</body>
</html>
`;
}
