import { bundle, launchBrowser } from "@iconlayer/test-kit";
import { link, PACKAGE, writeFiles, writeProject } from "@iconlayer/test-kit/project";
import react from "@vitejs/plugin-react";
import { createServer } from "vite";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";

let browser;
beforeAll(async () => (browser = await launchBrowser()));
afterAll(() => browser?.close());

async function openPage() {
  const page = await browser.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  onTestFinished(() => page.close());
  return { page, errors };
}

test("under preact/compat a component follows its context, and a defined icon has variants", async () => {
  const code = await bundle('import { show } from "./preact-page.jsx"; window.show = show;', {
    resolveDir: import.meta.dirname,
    alias: { react: "preact/compat" },
  });
  const { page, errors } = await openPage();
  await page.setContent('<div id="root"></div>');
  await page.addScriptTag({ content: `{${code}}` });

  expect(await page.evaluate(() => window.show(5))).toMatchObject({ plain: { radius: "5" } });
  expect(await page.evaluate(() => window.show(7))).toMatchObject({
    plain: { width: 20, radius: "7" },
    own: { width: 20, radius: "7" },
    library: { width: 20, stroke: "rgb(255, 0, 0)" },
    defined: { width: 20, strokeWidth: "3px" },
    measured: ["circle"],
  });
  expect(errors).toEqual([]);
});

const ring = (radius, hook = "") => `
  import { forwardRef, memo, useState } from "react";
  const draw = (props) => (
    <svg viewBox="0 0 24 24" fill="none" stroke="currentColor" strokeWidth={2} {...props}>
      <circle cx={12} cy={12} r={${radius}} />
    </svg>
  );
  export function Plain(props) { ${hook} return draw(props); }
  export const Memo = memo(function Memo(props) { return draw(props); });
  export const Forward = forwardRef(function Forward(props, ref) { return draw({ ...props, ref }); });
  export const Both = memo(forwardRef(function Both(props, ref) { return draw({ ...props, ref }); }));`;

const APP = `
  import { createIconSystem, Icon } from "@iconlayer/react";
  import { useState } from "react";
  import { Both, Forward, Memo, Plain } from "./ring.jsx";
  const system = createIconSystem({ icons: { ring: Plain } });
  export function App() {
    const [isOpen, setOpen] = useState(false);
    return (
      <button onClick={() => setOpen(true)}>
        {[Plain, Memo, Forward, Both].map((icon, key) => <Icon key={key} icon={icon} variant="emphasis" />)}
        <system.Icon name="ring" variant="emphasis" />
        {isOpen && <Icon icon={Plain} variant="emphasis" />}
      </button>
    );
  }`;

test("an edit shows under Fast Refresh, with its variant and without a reload", async () => {
  const root = writeProject(
    {
      "index.html": `<link rel="icon" href="data:,"><div id="root"></div><script type="module" src="/main.jsx"></script>`,
      "main.jsx": `import { createRoot } from "react-dom/client"; import { App } from "./app.jsx";
        createRoot(document.getElementById("root")).render(<App />);`,
      "app.jsx": APP,
      "ring.jsx": ring(5),
    },
    ["react", "react-dom"],
  );
  link(root, "@iconlayer/react", PACKAGE);
  const server = await createServer({
    root,
    configFile: false,
    logLevel: "error",
    plugins: [react()],
    optimizeDeps: { include: ["@iconlayer/react", "react-dom/client"] },
    server: { host: "127.0.0.1", port: 0 },
  });
  onTestFinished(() => server.close());
  await server.listen();
  const { page, errors } = await openPage();
  await page.goto(server.resolvedUrls.local[0]);

  const seen = () =>
    page.$$eval("circle", (circles) =>
      circles.map((each) => `${each.getAttribute("r")} ${getComputedStyle(each).strokeWidth}`),
    );
  const expectSeen = (rings) => expect.poll(seen, { timeout: 30_000 }).toEqual(rings);

  await expectSeen(Array(5).fill("5 3px"));
  writeFiles(root, { "ring.jsx": ring(6) });
  await expectSeen(Array(5).fill("6 3px"));
  // This one mounts after the edit, from a module that still holds the first version.
  await page.click("button");
  await expectSeen(Array(6).fill("6 3px"));
  writeFiles(root, { "ring.jsx": ring(7) });
  await expectSeen(Array(6).fill("7 3px"));
  // With a hook it is rendered as a component, which has no variants.
  writeFiles(root, { "ring.jsx": ring(8, "useState();") });
  await expectSeen(["8 2px", "8 3px", "8 3px", "8 3px", "8 2px", "8 2px"]);
  expect(errors).toEqual([]);
});
