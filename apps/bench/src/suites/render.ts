import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { compileFunction } from "node:vm";
import { bundle, launchBrowser } from "@iconlayer/test-kit";
import type * as InBrowser from "../render/in-browser.js";
import type * as InNewPage from "../render/in-new-page.js";
import type * as InNode from "../render/in-node.js";
import { compare, type Result } from "../render/interleave.js";
import { median } from "../median.js";
import type { Row } from "../row.js";

/** The browser's bundle, in the page. */
declare const bench: typeof InBrowser & typeof InNewPage;

const resolveDir = fileURLToPath(new URL("../render", import.meta.url));

/** Each needs a new page, so there are few. */
const COLD_ROUNDS = { warmUp: 0, rounds: 7 };

const OTHER_LENGTHS = [500, 1000, 1250, 1500, 1750, 2250, 2500, 3000];

async function loadInNode(): Promise<typeof InNode> {
  const code = await bundle('export * from "./in-node.js"', {
    resolveDir,
    platform: "node",
    format: "cjs",
    mainFields: ["module", "main"],
  });
  const module: { exports?: typeof InNode } = {};
  compileFunction(code, ["module", "require"])(module, createRequire(import.meta.url));
  return module.exports!;
}

async function otherLengths(inNode: typeof InNode): Promise<Row> {
  const results = await inNode.measureLengths(OTHER_LENGTHS);
  const ratios = results.filter(({ kind }) => kind === "glyph").map(({ ratio }) => ratio);
  return {
    name: "Phosphor, everyday, server, glyphs, other numbers of icons",
    value: median(ratios),
    note: ratios.map((ratio, at) => `${OTHER_LENGTHS[at]}: ${ratio.toFixed(2)}`).join(", "),
  };
}

async function inChromium(): Promise<Result[]> {
  const options = { resolveDir, format: "iife", globalName: "bench" } as const;
  const warm = await bundle('export * from "./in-browser.js"', options);
  const cold = await bundle('export * from "./in-new-page.js"', options);
  const browser = await launchBrowser();

  async function inNewPage<Value, Argument>(
    content: string,
    run: (argument: Argument) => Value,
    argument?: Argument,
  ): Promise<Awaited<Value>> {
    const page = await browser.newPage();
    await page.addScriptTag({ content });
    const value = await page.evaluate<Awaited<Value>>(
      `(${String(run)})(${JSON.stringify(argument)})`,
    );
    await page.close();
    return value;
  }

  try {
    const results = await inNewPage(warm, () => bench.measureWarm());
    for (const scenario of await inNewPage(cold, () => bench.everydayScenarios)) {
      const measureCold = (kind: Result["kind"]) =>
        inNewPage(cold, (each) => bench.measureCold(each.library, each.page, each.kind), {
          ...scenario,
          kind,
        });
      results.push(...(await compare(scenario, measureCold, COLD_ROUNDS)));
    }
    return results;
  } finally {
    await browser.close();
  }
}

/** A first render, and a fill that the library does not draw, are measured without a target. */
function target({ page, phase, kind }: Result): Pick<Row, "max"> {
  if (page === "everyday active" || phase === "cold mount") return {};
  return { max: kind === "glyph" ? 0.9 : 0.95 };
}

/** Our time for 2,000 icons over the time of the library's own components. */
export default async function measure(): Promise<Row[]> {
  const inNode = await loadInNode();
  const rows = [...(await inNode.measureWarm()), ...(await inChromium())].map((result) => {
    const { library, page, phase, kind, ratio, own } = result;
    return {
      name: `${library}, ${page}, ${phase}, ${kind === "glyph" ? "defineIcon glyphs" : "bare components"}`,
      value: ratio,
      ...target(result),
      note: `library: ${own.toFixed(1)} ms`,
    };
  });
  return [...rows, await otherLengths(inNode)];
}
