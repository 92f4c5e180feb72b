import { launchBrowser } from "@iconlayer/test-kit";
import { setTimeout } from "node:timers/promises";
import {
  compare,
  NEXT,
  NEXT_CONFIG,
  start,
  timeScript,
  VITE,
  VITE_CONFIG,
  VITEST,
  type Side,
} from "../compiler/compare.js";
import { inProject } from "../compiler/project.js";
import type { Row } from "../row.js";

type Browser = Awaited<ReturnType<typeof launchBrowser>>;

const PHOSPHOR = 'import { HeartIcon } from "@phosphor-icons/react";';

/** One icon from Phosphor's root: through the layer and the compiler, and by itself. */
const HEART = {
  with: `import { Icon } from "@iconlayer/react"; ${PHOSPHOR}
    const heart = <Icon icon={HeartIcon} />;`,
  without: `${PHOSPHOR} const heart = <HeartIcon />;`,
};

/** No plugin can start sooner than an app without it whose icon is written out. */
const PLAIN_HEART = 'const heart = <svg><path d="M0 0h9v9z" /></svg>;';

const inVitest = (side: Side) =>
  inProject(
    {
      "vite.config.js": VITE_CONFIG[side],
      "heart.test.jsx": `${HEART[side]}
        import { renderToString } from "react-dom/server";
        import { expect, test } from "vitest";
        test("draws", () => expect(renderToString(heart)).toContain("<path"));`,
    },
    (root) => timeScript(root, VITEST, "run"),
  );

/** From the start of a server, until a browser has run the page and shows the icon. */
async function timeToIcon(browser: Browser, root: string, ...command: string[]): Promise<number> {
  const page = await browser.newPage();
  const began = performance.now();
  const { child, output, ended } = start(root, ...command, "--port", "0");
  try {
    let url;
    while (!(url = /http:\/\/127\.0\.0\.1:\d+/.exec(output())?.[0])) {
      if (child.exitCode !== null) throw new Error(`The server ended:\n${output()}`);
      await setTimeout(5);
    }
    await page.goto(url, { waitUntil: "commit", timeout: 300_000 });
    await page.waitForSelector("#running svg path", { timeout: 300_000 });
    return performance.now() - began;
  } finally {
    await page.close();
    child.kill();
    await ended;
  }
}

const inVite = (browser: Browser, side: Side) =>
  inProject(
    {
      "vite.config.js": VITE_CONFIG[side],
      "index.html": '<div id="running"></div><script type="module" src="/main.jsx"></script>',
      "main.jsx": `${HEART[side]}
        import { createRoot } from "react-dom/client";
        createRoot(document.getElementById("running")).render(heart);`,
    },
    (root) => timeToIcon(browser, root, VITE, "--host", "127.0.0.1"),
  );

const nextApp = (side: Side, heart = HEART[side]) => ({
  "next.config.mjs": NEXT_CONFIG[side],
  "app/layout.jsx": "export default ({ children }) => <html><body>{children}</body></html>;",
  // Without the compiler, Phosphor's root loads only in a client file.
  "app/page.jsx": `"use client"; ${heart}
    export default () => <p ref={(p) => void (p && (p.id = "running"))}>{heart}</p>;`,
});

const startNext = (browser: Browser, root: string) =>
  timeToIcon(browser, root, NEXT, "dev", "--hostname", "127.0.0.1");

const inNext = (browser: Browser, side: Side, heart?: string) =>
  inProject(nextApp(side, heart), (root) => startNext(browser, root));

/** Each side keeps its project, and with it Next.js's cache and the compiler's. */
const compareNextRestarts = (browser: Browser) =>
  inProject(nextApp("with"), (ours) =>
    inProject(nextApp("without"), (peer) =>
      compare(
        3,
        () => startNext(browser, ours),
        () => startNext(browser, peer),
      ),
    ),
  );

/** Wall time with the layer and the compiler, over that of Phosphor used directly. */
export default async function measure(): Promise<Row[]> {
  const row = async (
    name: string,
    rounds: number,
    time: (side: Side) => Promise<number>,
    max?: number,
  ): Promise<Row> => ({
    name,
    max,
    ...(await compare(
      rounds,
      () => time("with"),
      () => time("without"),
    )),
  });
  const rows = [await row("Vitest, one file with one Phosphor icon", 7, inVitest, 0.4)];
  const browser = await launchBrowser();
  try {
    rows.push(await row("Vite dev server, cold", 5, (side) => inVite(browser, side)));
    rows.push(await row("next dev, cold", 5, (side) => inNext(browser, side), 1));
    rows.push({ name: "next dev, started again", max: 1, ...(await compareNextRestarts(browser)) });
    rows.push(
      await row("next dev, cold, with no library and no plugin", 5, (side) =>
        inNext(browser, "without", side === "with" ? PLAIN_HEART : undefined),
      ),
    );
  } finally {
    await browser.close();
  }
  return rows;
}
