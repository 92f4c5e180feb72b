import { writeFileSync } from "node:fs";
import { expect } from "vitest";
import { planMigration } from "../../src/migrate/plan-migration.js";
import { openProject } from "../../src/rewrite/open-project.js";
import { createProject } from "../support/run-cli.js";

/** Migrates, checks that a second run changes nothing, and gives the new texts and what is left. */
export function migrate(files, project = createProject()) {
  project.write(files);
  const { files: changed, left, advice } = planMigration(openProject(project.dir));
  for (const { path, after } of changed) writeFileSync(path, after);
  expect(planMigration(openProject(project.dir)).files).toEqual([]);
  return {
    project,
    read: project.read,
    advice,
    reasons: left.map(({ why }) => why).join("\n"),
    places: left.map(({ path, line }) => `${path.slice(project.dir.length + 1)}:${line}`),
  };
}

/** The files of a package that is installed for the folder `app`. */
export const installed = (name, files, manifest) => ({
  "app/package.json": JSON.stringify({ dependencies: { [name]: "1" } }),
  [`app/node_modules/${name}/package.json`]: JSON.stringify({
    name,
    peerDependencies: { react: "19" },
    ...manifest,
  }),
  ...Object.fromEntries(
    Object.entries(files).map(([path, text]) => [`app/node_modules/${name}/${path}`, text]),
  ),
});

export const IMPORTS = `import { HeartIcon, IconContext as Ph } from "@phosphor-icons/react";
import { House, Images, LucideProvider } from "lucide-react";
import { IconBell, IconBellFilled } from "@tabler/icons-react";
import { CogIcon } from "@heroicons/react/24/outline";
import { IconContext as Ri } from "react-icons";
import { FiMap } from "react-icons/fi";
import styles from "./a.module.css";
`;
const SHEETS = { "a.module.css": ".icon { width: 2em; height: 2em } .wide { width: 2em }" };

/** Migrates one expression, in a component that takes `p`. */
export function migrateJsx(jsx, more, before = "") {
  const { read, reasons } = migrate({
    ...SHEETS,
    ...more,
    "a.tsx": `${IMPORTS}${before}\nexport const A = (p) => ${jsx};`,
  });
  return { jsx: /A = \(p\) => ([^]*);$/.exec(read("a.tsx"))[1], reasons };
}
