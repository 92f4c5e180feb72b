import { fileURLToPath } from "node:url";
import { launchOptions } from "@iconlayer/test-kit";
import { playwright } from "@vitest/browser-playwright";
import { defineConfig } from "vitest/config";

// Every other test runs in Node.
const BROWSER_TESTS = "test/browser/**/*.test.tsx";
const SERVER_COMPONENT_TESTS = "test/**/*.rsc.test.tsx";

const react18 = (name) =>
  fileURLToPath(new URL(`../../tooling/react-18/node_modules/${name}`, import.meta.url));

const timeouts = { testTimeout: 120_000, hookTimeout: 120_000 };

const inChromium = (major, alias) => ({
  cacheDir: `node_modules/.vite/react-${major}`,
  define: { "process.env.NODE_ENV": '"development"', REACT_MAJOR: `"${major}"` },
  resolve: { alias },
  // Anything found later would make Vite reload the page in the middle of a test.
  optimizeDeps: {
    entries: [BROWSER_TESTS],
    include: ["react", "react/jsx-runtime", "react/jsx-dev-runtime", "react-dom/client"],
  },
  test: {
    ...timeouts,
    name: `react-${major}`,
    include: [BROWSER_TESTS],
    browser: {
      enabled: true,
      headless: true,
      screenshotFailures: false,
      connectTimeout: 180_000,
      provider: playwright({ launchOptions }),
      instances: [{ browser: "chromium" }],
    },
  },
});

export default defineConfig({
  test: {
    projects: [
      inChromium(19, {}),
      inChromium(18, { react: react18("react"), "react-dom": react18("react-dom") }),
      {
        test: {
          ...timeouts,
          name: "node",
          include: ["{src,test}/**/*.test.{js,jsx,ts,tsx}"],
          exclude: [BROWSER_TESTS, SERVER_COMPONENT_TESTS, "**/fixtures/**"],
          server: { deps: { external: [/\/dist\//] } },
        },
      },
      {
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
      },
    ],
  },
});
