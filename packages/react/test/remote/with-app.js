import { bundle, isExhaustive } from "@iconlayer/test-kit";
import { beforeAll } from "vitest";
import { dot } from "../../../svg/test/load/svg-server.js";
import { REACT_ALIASES } from "../support/react-aliases.js";

/** Each test loads React into a new page, so only `test:all` repeats them under React 18. */
export const MAJORS = isExhaustive ? [19, 18] : [19];

/** Bundles ./page.js for one major of React, and returns what opens it with a server of its own. */
export function withApp(open, major) {
  let script;
  beforeAll(async () => {
    script = await bundle(`import { app } from "./page.js"; window.app = app;`, {
      resolveDir: import.meta.dirname,
      mode: "development",
      alias: REACT_ALIASES[major],
    });
  });

  return async function start(routes, options) {
    const all = { "/a.svg": dot(1), "/b.svg": dot(2), ...routes };
    const opened = await open(script, all, { body: "<main></main>", ...options });
    const app = await opened.page.evaluateHandle(() => window.app);
    const run = (work, argument) => app.evaluate(work, argument);
    return {
      ...opened,
      run,
      drawn: () => run((app) => app.drawn()),
      events: () => run((app) => app.events),
      /** Lets whatever the page has been sent arrive and render. */
      settle: () =>
        run(() => fetch("/settle").then(() => new Promise((done) => setTimeout(done, 100)))),
    };
  };
}
