// `iconlayer generate` beside SVGR with SVGO, as whole processes that write to an empty folder.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { inProject, MODULES } from "../cli/project.js";
import { median } from "../median.js";
import type { Row } from "../row.js";

const SVGR = fileURLToPath(new URL("../cli/svgr.js", import.meta.url));
const ROUNDS = 3;
/** Solid shapes, two layers, strokes, and logos as editors save them. */
const CORPUS: [folder: string, count: number][] = [
  ["@phosphor-icons/core/assets/regular", 1500],
  ["@phosphor-icons/core/assets/duotone", 800],
  ["lucide-static/icons", 1500],
  ["devicon/icons", 200],
];

function readCorpus(): Buffer[] {
  return CORPUS.flatMap(([folder, wanted]) => {
    const all = readdirSync(join(MODULES, folder), { recursive: true, encoding: "utf8" })
      .filter((path) => path.endsWith(".svg"))
      .sort();
    assert(all.length >= wanted, `${folder} has only ${all.length} files`);
    return Array.from({ length: wanted }, (_, at) =>
      readFileSync(join(MODULES, folder, all[Math.floor((at * all.length) / wanted)]!)),
    );
  });
}

type Times = Record<"all" | "one" | "tenth" | "tenfold" | "svgr", number>;

export default (): Promise<Row[]> =>
  inProject(({ path, node, write, iconlayer }) => {
    const files = readCorpus();
    // The large folder of the scaling pair repeats the small one, so only the count differs.
    const tenth = files.filter((_, at) => at % 10 === 0);
    const folders = {
      all: files,
      one: files.slice(0, 1),
      tenth,
      tenfold: Array<Buffer[]>(10).fill(tenth).flat(),
    };
    for (const [folder, contents] of Object.entries(folders)) {
      // Equal files are read only once, so a comment makes each one differ.
      contents.forEach((content, at) =>
        write(`${folder}/shape-${at}.svg`, `${content}<!-- ${at} -->`),
      );
    }

    const rounds = Array.from({ length: ROUNDS }, (_, round) => {
      const time = (folder: keyof typeof folders): number => {
        const out = `${folder}-${round}`;
        const { seconds } = iconlayer("generate", folder, "--out", out);
        assert.equal(readdirSync(path(out)).length, folders[folder].length + 2);
        return seconds;
      };
      const times: Times = {
        all: time("all"),
        one: time("one"),
        tenth: time("tenth"),
        tenfold: time("tenfold"),
        svgr: node(SVGR, "all", `svgr-${round}`).seconds,
      };
      assert.equal(readdirSync(path(`svgr-${round}`)).length, files.length + 1);
      return times;
    });

    const of = (figure: (times: Times) => number): number => median(rounds.map(figure));
    const seconds = (...keys: (keyof Times)[]): string[] =>
      keys.map((key) => `${of((it) => it[key]).toFixed(1)} s`);
    return [
      {
        name: "4,000 icons, time / SVGR with SVGO's",
        value: of(({ all, svgr }) => all / svgr),
        max: 1,
        note: seconds("all", "svgr").join(" and "),
      },
      {
        name: "4,000 icons / 400, less the start-up",
        value: of(({ tenfold, tenth, one }) => (tenfold - one) / (tenth - one)),
        max: 12,
        note: `${seconds("tenfold", "tenth").join(" and ")}, start-up ${seconds("one")}`,
      },
    ];
  });
