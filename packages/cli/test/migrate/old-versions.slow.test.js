import { link } from "@iconlayer/test-kit/project";
import { expect, test } from "vitest";
import { createProject } from "../support/run-cli.js";
import { iconRow, migrateRows, ROW_CSS } from "./photograph.js";

const SELECTS_CLASSES = ".lucide, .tabler-icon { background: gold; }";

test.each([
  ["heroicons-1", "@heroicons/react", ["CogIcon /outline", "CogIcon /solid"]],
  ["tabler-icons-2", "@tabler/icons-react", ["IconBell", "IconBellFilled"]],
  ["lucide-react-0-263", "lucide-react", ["Home"]],
  ["lucide-react-0-344", "lucide-react", ["Home"]],
  ["react-icons-4", "react-icons", ["FiHeart /fi", "GoRepo /go"]],
])("%s keeps its pixels", async (alias, name, icons) => {
  const project = createProject();
  project.remove("node_modules");
  const links = { [name]: alias, react: "react", "react-dom": "react-dom" };
  for (const [as, from] of Object.entries({ ...links, "@iconlayer/react": "@iconlayer/react" })) {
    link(project.dir, as, `node_modules/${from}`);
  }
  const rows = icons.map((icon, at) => {
    const [exported, set = ""] = icon.split(" ");
    return [at, iconRow(at, `import { ${exported} as Glyph } from "${name}${set}";`)];
  });
  const result = await migrateRows(project, Object.fromEntries(rows), ROW_CSS + SELECTS_CLASSES);
  expect(result).toMatchObject({ changed: [], unsettled: [] });
  expect(result.migrated).toBeGreaterThan(1 / 3);
});
