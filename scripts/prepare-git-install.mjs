// npm installs only a repository's root from a git URL, so the root stands in for @iconlayer/react:
// this builds that package into dist/, with its siblings in dist/node_modules.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, rmSync, symlinkSync } from "node:fs";
import { resolve } from "node:path";

const SIBLINGS = ["core", "adapters", "svg"];

// In a development checkout pnpm has installed, and turbo builds.
if (!existsSync("node_modules/.pnpm")) {
  rmSync("node_modules/@iconlayer", { recursive: true, force: true });
  mkdirSync("node_modules/@iconlayer", { recursive: true });
  for (const name of [...SIBLINGS, "react"]) {
    const cwd = resolve("packages", name);
    symlinkSync(cwd, `node_modules/@iconlayer/${name}`, "junction");
    execFileSync(process.execPath, [resolve("scripts/build-package.mjs")], {
      cwd,
      stdio: "inherit",
    });
  }

  rmSync("dist", { recursive: true, force: true });
  cpSync("packages/react/dist", "dist", { recursive: true });
  for (const name of SIBLINGS) {
    for (const part of ["package.json", "dist"]) {
      cpSync(`packages/${name}/${part}`, `dist/node_modules/@iconlayer/${name}/${part}`, {
        recursive: true,
      });
    }
  }
}
