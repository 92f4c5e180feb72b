import { readFileSync } from "node:fs";
import { join } from "node:path";
import { NEXT, NEXT_CONFIG, timeScript } from "./compare.js";
import { inProject } from "./project.js";

/** Every runtime writes this attribute, and no icon has it. */
const RUNTIME_MARK = "data-iconlayer";

const clientFile = (icon: string): string => `"use client";
  import { Icon } from "@iconlayer/react"; import { ${icon} } from "@phosphor-icons/react";
  export default function Part() { return <Icon icon={${icon}} />; }`;

/** Next.js loads the scripts of `error` and `not-found` with each page. */
const APP = {
  "next.config.mjs": NEXT_CONFIG.with,
  "app/layout.jsx": "export default ({ children }) => <html><body>{children}</body></html>;",
  "app/page.jsx": clientFile("BellIcon"),
  "app/error.jsx": clientFile("WarningIcon"),
  "app/not-found.jsx": clientFile("QuestionIcon"),
};

/** How many of the scripts that one page of a Turbopack build loads hold the runtime. */
export const countRuntimeCopies = (): Promise<number> =>
  inProject(APP, async (root) => {
    await timeScript(root, NEXT, "build", "--turbopack");
    const read = (path: string): string => readFileSync(join(root, ".next", path), "utf8");
    const scripts = new Set(read("server/app/index.html").match(/static\/[^"\\]*\.js/g));
    return [...scripts].filter((path) => read(path).includes(RUNTIME_MARK)).length;
  });
