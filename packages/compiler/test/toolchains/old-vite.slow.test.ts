import { edit, writeFiles } from "@iconlayer/test-kit/project";
import { spawn } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { phosphor } from "../support/drawings.js";
import { installWithNpm } from "./install.js";

const MAJORS = [5, 6, 7];
const [REGULAR, FILL] = ["M1 1h11", "M2 2h22"];

const APP = {
  "dot.jsx": `import { defineIcon } from "@iconlayer/react";
    export const Dot = defineIcon({ regular: <path d="${REGULAR}" />, fill: <path d="${FILL}" /> });`,
  "like.jsx": `import { defineIcon } from "@iconlayer/react"; import { HeartIcon } from "@phosphor-icons/react";
    export const Like = defineIcon(HeartIcon);`,
  "main.jsx": `import { Icon } from "@iconlayer/react";
    import { Dot } from "./dot.jsx"; import { Like } from "./like.jsx";
    console.log(<><Icon icon={Dot} variant="default" /><Icon icon={Like} variant="default" /></>);`,
  "vite.config.mjs": `import iconlayer from "@iconlayer/compiler/vite";
    export default { plugins: [iconlayer()], esbuild: { jsx: "automatic" },
      build: { outDir: "out", rollupOptions: { input: "main.jsx", output: { entryFileNames: "main.mjs" } } } };`,
  ".gitignore": "out",
};

let root;
beforeAll(async () => {
  const vites = Object.fromEntries(MAJORS.map((major) => [`vite-${major}`, `npm:vite@${major}`]));
  root = await installWithNpm({
    ...vites,
    react: "19",
    "react-dom": "19",
    "@phosphor-icons/react": "2",
  });
}, 900_000);

test.each(MAJORS)(
  "`vite build --watch` %i follows a variant that another file gains",
  async (major) => {
    writeFiles(root, APP);
    rmSync(join(root, "out"), { recursive: true, force: true });
    const vite = join(root, `node_modules/vite-${major}/bin/vite.js`);
    const env = { ...process.env, NODE_ENV: "production" };
    const child = spawn(process.execPath, [vite, "build", "--watch"], {
      cwd: root,
      env,
      stdio: "ignore",
    });
    onTestFinished(() => void child.kill());

    const bundled = () => {
      const code = readFileSync(join(root, "out/main.mjs"), "utf8");
      return [FILL, phosphor("Heart", "fill")].map((path) => code.includes(path));
    };
    await expect.poll(bundled).toEqual([false, false]);
    // A watcher may begin to listen only after it has written its output.
    const save = () => edit(root, "main.jsx", /"(default|active)"/g, '"active"');
    save();
    const timer = setInterval(save, 5000);
    onTestFinished(() => clearInterval(timer));
    await expect.poll(bundled).toEqual([true, true]);
  },
);
