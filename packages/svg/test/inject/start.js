import { bundle } from "@iconlayer/test-kit";
import { dot, withChromium } from "../load/svg-server.js";

const open = withChromium();

const script = await bundle(
  `import { injectSvg } from "../../src/inject.ts";
  import { svgCache } from "../../src/index.ts";
  const results = [];
  const onEach = ({ element, svg, cached, error }) =>
    results.push([element.id, svg ? svg.isConnected && cached : error.code]);
  const inject = (target, options) => injectSvg(target, { onEach, ...options });
  Object.assign(window, { injectSvg, svgCache, inject, results });`,
  { resolveDir: import.meta.dirname },
);

/** Opens a page with this body, in which `injectSvg` can be called. */
export async function start(body, routes, options) {
  const opened = await open(script, { "/a.svg": dot(1), ...routes }, { body, ...options });
  const { page } = opened;
  return {
    ...opened,
    inject: (...args) => page.evaluate((args) => window.inject(...args), args),
    results: () => page.evaluate(() => window.results.toSorted()),
    attributes: (selector) =>
      page.$eval(selector, (element) =>
        Object.fromEntries([
          ["tag", element.localName],
          ...[...element.attributes].map((a) => [a.name, a.value]),
        ]),
      ),
    size: async (selector) => {
      const { width, height } = await page.locator(selector).boundingBox();
      return [width, height];
    },
  };
}
