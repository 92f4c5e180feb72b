import { isExhaustive, launchOptions } from "@iconlayer/test-kit";
import { engineProvider } from "@iconlayer/test-kit/engine-provider";
import { playwright } from "@vitest/browser-playwright";
import { defineConfig } from "vitest/config";
import { REACT_ALIASES } from "./test/support/react-aliases.js";

// Every other test runs in Node.
const BROWSER_TESTS = "test/browser/**/*.test.tsx";
const SERVER_COMPONENT_TESTS = "test/**/*.rsc.test.tsx";
/** The browser tests that `test:all` repeats in Firefox and WebKit. */
const ENGINE_TESTS = "test/browser/{draw,theme}/**/*.test.tsx";
/** Those that `npm test` repeats under React 18, where it differs most. `test:all` repeats all. */
const REACT_18_SAMPLE = "test/browser/**/{icon,hydration,same-element,own-components}.test.tsx";

const timeouts = { testTimeout: 120_000, hookTimeout: 120_000 };

const inBrowsers = ({ name, major, include, provider, browsers }) => ({
  cacheDir: `node_modules/.vite/${name}`,
  define: { "process.env.NODE_ENV": '"development"', REACT_MAJOR: `"${major}"` },
  resolve: { alias: REACT_ALIASES[major] },
  // Anything found later would make Vite reload the page in the middle of a test.
  optimizeDeps: {
    entries: [include],
    include: ["react", "react/jsx-runtime", "react/jsx-dev-runtime", "react-dom/client"],
  },
  test: {
    ...timeouts,
    name,
    include: [include],
    browser: {
      enabled: true,
      headless: true,
      screenshotFailures: false,
      connectTimeout: 180_000,
      provider,
      instances: browsers.map((browser) => ({ browser })),
    },
  },
});

const inChromium = (major, include = BROWSER_TESTS) =>
  inBrowsers({
    name: `react-${major}`,
    major,
    include,
    provider: playwright({ launchOptions }),
    browsers: ["chromium"],
  });

const inOtherEngines = () =>
  inBrowsers({
    name: "engines",
    major: 19,
    include: ENGINE_TESTS,
    provider: engineProvider(),
    browsers: ["firefox", "webkit"],
  });

const inNode = {
  test: {
    ...timeouts,
    name: "node",
    include: ["{src,test}/**/*.test.{js,jsx,ts,tsx}"],
    exclude: [BROWSER_TESTS, SERVER_COMPONENT_TESTS, "**/fixtures/**"],
    server: { deps: { external: [/\/dist\//] } },
  },
};

const asServerComponents = {
  oxc: { jsx: { development: false } },
  ssr: { resolve: { conditions: ["react-server", "node", "import"] } },
  test: {
    ...timeouts,
    name: "react-server",
    include: [SERVER_COMPONENT_TESTS],
    execArgv: ["--conditions=react-server"],
    // React's development build adds every Server Component's props to the payload.
    env: { NODE_ENV: "production" },
    // Node itself must load the built packages, for the condition to choose their entries.
    server: { deps: { external: [/\/dist\//, /render-flight\.js/] } },
  },
};

export default defineConfig({
  test: {
    projects: [
      inChromium(19),
      inChromium(18, isExhaustive ? BROWSER_TESTS : REACT_18_SAMPLE),
      ...(isExhaustive ? [inOtherEngines()] : []),
      inNode,
      asServerComponents,
    ],
  },
});
