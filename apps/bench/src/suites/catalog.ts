// A catalog of Lucide beside Lucide's DynamicIcon, each built by Vite and loaded in Chromium.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { gzipSize, launchBrowser, serve } from "@iconlayer/test-kit";
import { build, type Rolldown } from "vite";
import { inProject, type Project } from "../cli/project.js";
import type { Row } from "../row.js";

const ICON = 'import { Icon } from "@iconlayer/react";';
/** The imports of each way to draw, and its element for `name`. */
const WAYS = {
  ours: [
    `${ICON} import { catalog } from "./catalog/index.js";`,
    "h(Icon, { icon: catalog.icon(name) })",
  ],
  oursBare: [ICON, "h(Icon, { name })"],
  peer: ['import { DynamicIcon } from "lucide-react/dynamic.mjs";', "h(DynamicIcon, { name })"],
  peerBare: ['import { Icon } from "lucide-react";', "h(Icon, { name })"],
} as const;

type Way = keyof typeof WAYS;
type Side = "ours" | "peer";
type Browser = Awaited<ReturnType<typeof launchBrowser>>;

interface App {
  upFront: number;
  chunks: number;
}

interface Load {
  requests: number;
  bytes: number;
}

declare const window: { show(names: string[]): void };

async function buildApp({ dir, path, write }: Project, way: Way): Promise<App> {
  const [imports, element] = WAYS[way];
  // Each app splits something of its own, so the bundler's chunk loader is in all of them.
  write("later.js", "export default 1;");
  write(
    `${way}.js`,
    `import { createElement as h } from "react";
    import { createRoot } from "react-dom/client";
    ${imports}
    window.later = () => import("./later.js");
    window.show = (names) => createRoot(document.querySelector("main")).render(names.map((name) => ${element}));`,
  );
  const { output } = (await build({
    root: dir,
    base: "./",
    cacheDir: path(".vite"),
    logLevel: "silent",
    build: {
      outDir: way,
      rolldownOptions: { input: path(`${way}.js`), output: { entryFileNames: "main.js" } },
    },
  })) as Rolldown.RolldownOutput;
  const size = (file: string): number => gzipSize(readFileSync(path(`${way}/${file}`)));
  const first = ["main.js", ...output[0].imports];
  return {
    upFront: first.reduce((sum, file) => sum + size(file), 0),
    chunks: readdirSync(path(`${way}/assets`)).length - first.length,
  };
}

/** What a fresh page fetches, after its own code, until every name is drawn. */
async function load(browser: Browser, { path }: Project, way: Way, names: string[]): Promise<Load> {
  let fetched: Buffer[] = [];
  const server = await serve(({ url = "" }, response) => {
    if (!url.endsWith(".js") || !existsSync(path(way + url))) {
      response.setHeader("content-type", "text/html");
      return response.end('<main></main><script type="module" src="/main.js"></script>');
    }
    const code = readFileSync(path(way + url));
    fetched.push(code);
    response.setHeader("content-type", "text/javascript").end(code);
  });
  const page = await browser.newPage();
  try {
    page.setDefaultTimeout(120_000);
    await page.goto(server.url);
    fetched = [];
    await page.evaluate((all) => window.show(all), names);
    await page.waitForFunction(
      (count) => document.querySelectorAll("svg:not(:empty)").length === count,
      names.length,
    );
    return { requests: fetched.length, bytes: fetched.reduce((sum, it) => sum + gzipSize(it), 0) };
  } finally {
    await page.close();
    await server.close();
  }
}

function drawnOnServer({ node, write }: Project, way: Way, names: string[]): number {
  const [imports, element] = WAYS[way];
  write(
    "server.js",
    `import { createElement as h } from "react";
    import { renderToPipeableStream } from "react-dom/server";
    ${imports}
    const icons = ${JSON.stringify(names)}.map((name) => ${element});
    const { pipe } = renderToPipeableStream(h("p", null, ...icons), { onAllReady: () => pipe(process.stdout) });`,
  );
  return node("server.js").stdout.match(/<svg[^>]*><(?!\/)/g)?.length ?? 0;
}

export default (): Promise<Row[]> =>
  inProject(async (project) => {
    project.iconlayer("catalog", "lucide-react", "--out", "catalog");
    const all = readFileSync(project.path("catalog/index.d.ts"), "utf8").match(
      /(?<=\| ").+(?=")/g,
    )!;
    const spread = (count: number): string[] =>
      Array.from({ length: count }, (_, at) => all[Math.floor((at * all.length) / count)]!);
    const apps: Record<Way, App> = {
      ours: await buildApp(project, "ours"),
      oursBare: await buildApp(project, "oursBare"),
      peer: await buildApp(project, "peer"),
      peerBare: await buildApp(project, "peerBare"),
    };

    const row = (name: string, figure: (side: Side) => number, target?: Partial<Row>): Row => ({
      name,
      value: figure("ours"),
      note: `DynamicIcon ${figure("peer")}`,
      ...target,
    });
    const upFront = (way: Side): number => apps[way].upFront - apps[`${way}Bare`].upFront;
    const rows = [
      row("up front, gzipped bytes", upFront, { max: 2000 }),
      row("chunks in the build", (way) => apps[way].chunks),
      row("of 500 names, drawn on the server", (way) => drawnOnServer(project, way, spread(500)), {
        min: 500,
      }),
    ];
    const browser = await launchBrowser();
    try {
      for (const count of [1, 20, 500]) {
        const loads = {
          ours: await load(browser, project, "ours", spread(count)),
          peer: await load(browser, project, "peer", spread(count)),
        };
        const names = count === 1 ? "1 name" : `${count} names`;
        rows.push(
          row(`${names}, requests`, (way) => loads[way].requests, count === 500 ? { max: 64 } : {}),
          row(
            `${names}, gzipped bytes with those up front`,
            (way) => upFront(way) + loads[way].bytes,
          ),
        );
      }
    } finally {
      await browser.close();
    }
    return rows;
  });
