import { bundle, launchBrowser, serve } from "@iconlayer/test-kit";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { join } from "node:path";
import { afterAll, beforeAll, onTestFinished } from "vitest";
import { REACT } from "./bundlers.js";
import { PACKAGE } from "@iconlayer/test-kit/project";

let browser;
let vendor;
beforeAll(async () => {
  browser = await launchBrowser();
  const lines = REACT.map((name, at) => `import m${at} from "${name}"; export { m${at} };`);
  vendor = await bundle(lines.join(""), { resolveDir: PACKAGE });
});
afterAll(() => browser.close());

function reactModule(at) {
  const names = Object.keys(createRequire(import.meta.url)(REACT[at]));
  return `import { m${at} as m } from "/vendor"; export default m; export const { ${names} } = m;`;
}

const imports = Object.fromEntries(REACT.map((name, at) => [name, `/react/${at}`]));
const PAGE = `<!doctype html><script type="importmap">${JSON.stringify({ imports })}</script>
<div id="root" style="font-size: 40px"></div><script type="module" src="/main.js"></script>`;

/** Opens a URL, and collects what the page logs, and apart from that what it warns of or throws. */
export async function open(url) {
  const page = await browser.newPage({ viewport: { width: 640, height: 400 } });
  onTestFinished(() => page.close());
  const messages = [];
  const logs = [];
  page.on("console", (line) => logs.push(line.text()));
  page.on("pageerror", (error) => messages.push(error.message));
  page.on("console", (line) => /warning|error/.test(line.type()) && messages.push(line.text()));
  await page.goto(url, { timeout: 240_000 });
  return { page, messages, logs };
}

/** What a build draws once its `#done` is there. */
export async function show(outDir) {
  const server = await serve(async ({ url }, response) => {
    response.setHeader("content-type", url === "/" ? "text/html" : "text/javascript");
    if (url === "/") return response.end(PAGE);
    if (url === "/vendor") return response.end(vendor);
    if (url.startsWith("/react/")) return response.end(reactModule(url.slice(7)));
    response.end(await readFile(join(outDir, url)).catch(() => ""));
  });
  onTestFinished(() => server.close());
  const { page, messages } = await open(server.url);
  await page.waitForSelector("#done", { state: "attached" }).catch((cause) => {
    throw new Error(`The page did not finish: ${messages.join("\n")}`, { cause });
  });
  return { pixels: await page.screenshot(), html: await page.innerHTML("#root"), messages };
}
