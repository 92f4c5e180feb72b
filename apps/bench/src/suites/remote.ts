// RemoteIcon beside react-inlinesvg: what each adds to a bundle, and mounting files that are cached.
import { bundle, launchBrowser, serve } from "@iconlayer/test-kit";
import { addedToIcon, REMOTE_BUDGET, sizeOf } from "../remote/added-to-icon.js";
import { median } from "../median.js";

const resolveDir = import.meta.dirname;
const [FILES, ICONS, ROUNDS] = [50, 500, 15];

async function measureSizes() {
  const peer = await addedToIcon(`export { default } from "react-inlinesvg"`);
  return [
    {
      name: "RemoteIcon beside Icon, gzipped bytes",
      value: await addedToIcon(`export { RemoteIcon } from "@iconlayer/react/remote"`),
      max: REMOTE_BUDGET,
      note: `react-inlinesvg ${peer}`,
    },
    {
      name: "all of /remote beside Icon, gzipped bytes",
      value: await addedToIcon(`export * from "@iconlayer/react/remote"`),
    },
    {
      name: "injectSvg alone, gzipped bytes",
      value: await sizeOf(`export * from "@iconlayer/svg/inject"`),
    },
  ];
}

async function measureMount() {
  const script = await bundle(`import { mount } from "../remote/page.js"; window.mount = mount;`, {
    resolveDir,
  });
  const server = await serve(({ url }, response) => {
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
    const times = { ours: [], peer: [] };
    for (let round = 0; round < ROUNDS + 3; round++) {
      for (const which in times) {
        times[which].push(
          await page.evaluate((args) => window.mount(...args), [which, FILES, ICONS]),
        );
      }
    }
    // The first rounds fill the caches and warm the engine.
    const [ours, peer] = [times.ours, times.peer].map((all) => median(all.slice(3)));
    return {
      name: `mount ${ICONS} cached icons, time / react-inlinesvg's`,
      value: ours / peer,
      note: `${ours.toFixed(1)} ms and ${peer.toFixed(1)} ms`,
    };
  } finally {
    await browser.close();
    await server.close();
  }
}

export default async () => [...(await measureSizes()), await measureMount()];
