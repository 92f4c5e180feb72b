import { execFile } from "node:child_process";
import { createRequire } from "node:module";
import { bundle } from "@iconlayer/test-kit";
import { build } from "vite";

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");

/** Runs Node in a project, and resolves to all that it prints. */
export function runNode(project, ...args) {
  return new Promise((resolve) => {
    execFile(process.execPath, args, { cwd: project.dir }, (_, stdout, stderr) =>
      resolve((stdout + stderr).trim()),
    );
  });
}

/** Resolves to TypeScript's complaints about a project, under its strictest settings. */
export function typeCheck(project, include, options) {
  const compilerOptions = {
    target: "es2022",
    module: "esnext",
    moduleResolution: "bundler",
    jsx: "react-jsx",
    types: [],
    noEmit: true,
    strict: true,
    noUnusedLocals: true,
    noUnusedParameters: true,
    exactOptionalPropertyTypes: true,
    verbatimModuleSyntax: true,
    skipDefaultLibCheck: true,
    ...options,
  };
  project.write({ "tsconfig.json": JSON.stringify({ compilerOptions, include }) });
  return runNode(project, tsc);
}

/** Renders a JSX expression to HTML in Node. `imports` may name the project's modules. */
export async function renderHtml(project, imports, jsx) {
  const code = await bundle(
    `import { renderToStaticMarkup } from "react-dom/server";
    import { createIconSystem, Icon, IconProvider } from "@iconlayer/react";
    ${imports}
    console.log(renderToStaticMarkup(<>${jsx}</>));`,
    { resolveDir: project.dir, packages: "external" },
  );
  project.write({ "render.mjs": code });
  return runNode(project, "render.mjs");
}

/** Each bundles a module of a project, whose manifest promises nothing about side effects. */
export const bundlers = {
  esbuild: (project, source) => bundle(source, { resolveDir: project.dir, packages: "external" }),
  async vite(project, source) {
    project.write({ "entry.js": source });
    const { output } = await build({
      root: project.dir,
      cacheDir: project.path(".vite"),
      logLevel: "silent",
      build: {
        write: false,
        rolldownOptions: { input: project.path("entry.js"), external: [/^react/, /^@iconlayer/] },
      },
    });
    return output[0].code;
  },
};
