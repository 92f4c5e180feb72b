import { beforeAll, describe, expect, test } from "vitest";
import { expectCommandsToWork, expectSameBuild, iconApp } from "./icon-app.js";
import { installWithNpm, run } from "./install.js";

const VERSIONS = {
  "react-icons": "4.12",
  "@heroicons/react": "1",
  "@tabler/icons-react": "2.47",
  "lucide-react": "0.263",
  react: "18",
  "react-dom": "18",
  vite: "5",
};

const ICONS = {
  "react-icons/fi": ["FiHeart", "FiStar"],
  "@heroicons/react/outline": ["CogIcon", "BellIcon"],
  "@tabler/icons-react": ["IconMail", "IconBell"],
  "lucide-react": ["Home", "Sun"],
};

describe("old icon libraries, on React 18 and Vite 5", { timeout: 600_000 }, () => {
  let root;
  const exec = (program, ...args) =>
    program === "node"
      ? run(root, program, ...args)
      : run(root, "npx", "--no", "--", program, ...args);
  beforeAll(async () => {
    root = await installWithNpm(VERSIONS, iconApp(ICONS));
  }, 900_000);

  test("build to the same markup with the compiler", () => expectSameBuild(root, exec, ICONS));

  test("are read by the commands", async () => {
    await expectCommandsToWork(exec, ICONS);
    const { stdout } = await exec("iconlayer", "catalog", "react-icons/fi", "--out", "out/catalog");
    expect(stdout).toMatch(/\d{3} icons/);
    const found = await exec("iconlayer", "search", "envelope", "--library", "tabler");
    expect(found).toEqual({ stdout: expect.stringContaining("IconMail"), stderr: "" });
  });
});
