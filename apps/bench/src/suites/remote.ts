// RemoteIcon beside react-inlinesvg, mounting files that are cached.
import { bundle, launchBrowser, serve } from "@iconlayer/test-kit";
import { median } from "../median.js";
import type { Contender, mount } from "../remote/page.js";

declare const window: { mount: typeof mount };

const FILES = 50;
const ICONS = 500;
const ROUNDS = 15;
/** The first rounds fill the caches and warm the engine. */
const WARM_UP_ROUNDS = 3;

export default async function measure() {
  const script = await bundle(`import { mount } from "../remote/page.js"; window.mount = mount;`, {
    resolveDir: import.meta.dirname,
  });
  const server = await serve(({ url = "" }, response) => {
    const file = parseInt(url.slice(1));
    response.setHeader("content-type", file >= 0 ? "image/svg+xml" : "text/html");
    const shapes = `<circle cx="12" cy="12" r="${file / 5}"/><path d="M2 2h20"/><path d="M2 22h20"/>`;
    response.end(
      file >= 0
        ? `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24">${shapes}</svg>`
        : "",
    );
  });
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.goto(server.url);
    await page.addScriptTag({ content: script, type: "module" });
    await page.waitForFunction(() => window.mount);
    const times: Record<Contender, number[]> = { ours: [], peer: [] };
    for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
      for (const which of ["ours", "peer"] as const) {
        times[which].push(
          await page.evaluate((args) => window.mount(...args), [which, FILES, ICONS] as const),
        );
      }
    }
    const ours = median(times.ours.slice(WARM_UP_ROUNDS));
    const peer = median(times.peer.slice(WARM_UP_ROUNDS));
    return [
      {
        name: `mount ${ICONS} cached icons, time / react-inlinesvg's`,
        value: ours / peer,
        note: `${ours.toFixed(1)} ms and ${peer.toFixed(1)} ms`,
      },
    ];
  } finally {
    await browser.close();
    await server.close();
  }
}
