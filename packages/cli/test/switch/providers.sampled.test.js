import { isExhaustive, sample } from "@iconlayer/test-kit";
import { expect, test } from "vitest";
import { renderHtml } from "../support/generated-code.js";
import { createProject } from "../support/run-cli.js";
import { MANIFEST } from "./support.js";

const lucideApp = (more = "") =>
  `import { Heart, LucideProvider, Star, StarOff } from "lucide-react";
const Inner = () => <><Heart /><Star size={10} color="blue" />${more}</>;
export const App = () => (
  <main>
    <LucideProvider size={32} color="red" strokeWidth={3}><Inner /></LucideProvider>
    <Heart />
  </main>
);`.replace(more ? "" : ", StarOff", "");

const PHOSPHOR_APP = `import { Heart, IconContext, Star } from "@phosphor-icons/react";
export const App = () => (
  <main>
    <IconContext.Provider value={{ size: 32, color: "red", weight: "bold" }}>
      <Heart /><Star size={10} color="blue" />
    </IconContext.Provider>
    <Heart />
  </main>
);`;

/** The width and the colour of each icon, whichever attribute holds that. */
async function looks(project) {
  const html = await renderHtml(project, 'import { App } from "./app.tsx";', "<App />");
  // The bundle has a copy of the app, which the next run would read too.
  project.remove("render.mjs");
  return [...html.matchAll(/<svg[^>]*>/g)].map(
    ([tag]) =>
      `${/ width="(.*?)"/.exec(tag)[1]} ${/ (?:fill|stroke)="(?!none)(.*?)"/.exec(tag)[1]}`,
  );
}

const CASES = [
  ["lucide", "phosphor", lucideApp(), 'value={{ size: 32, color: "red", weight: "bold" }}'],
  ["lucide", "tabler", lucideApp(), '<IconHeart color="red" size={32} stroke={3} />'],
  ["phosphor", "lucide", PHOSPHOR_APP, '<LucideProvider size={32} color="red" strokeWidth={2.25}>'],
  ["phosphor", "tabler", PHOSPHOR_APP, '<IconHeart color="red" size={32} stroke={2.25} />'],
];

test.each(sample(CASES, 1))(
  "a provider's settings hold from %s to %s",
  async (from, to, app, code) => {
    const project = createProject({ "package.json": MANIFEST, "app.tsx": app });
    const before = await looks(project);
    await project.run("switch", "--from", from, "--to", to, "--write");
    expect(project.read("app.tsx")).toContain(code);
    expect(project.read("app.tsx")).not.toContain(`${from}-`);
    expect(before).toHaveLength(3);
    expect(await looks(project)).toEqual(before);
  },
);

test.runIf(isExhaustive)("both providers stand until a map sends the last icon", async () => {
  const project = createProject({
    "package.json": MANIFEST,
    "app.tsx": lucideApp("<StarOff />"),
    "map.json": '{ "StarOff": "StarHalfIcon" }',
  });
  const args = ["switch", "--from", "lucide", "--to", "phosphor"];
  const before = await looks(project);
  await project.run(...args, "--write");
  expect(project.read("app.tsx")).toMatch(/<LucideProvider .*><IconContext.Provider /);
  expect(await looks(project)).toEqual(before);
  expect((await project.run(...args)).stdout).toBe("");

  await project.run(...args, "--map", "map.json", "--write");
  expect(project.read("app.tsx")).not.toMatch(/lucide/i);
  expect(await looks(project)).toEqual(before);
});

test.runIf(isExhaustive)("icons under a provider that cannot be read stay", async () => {
  const app = PHOSPHOR_APP.replace("value={{", "value={{ ...window.theme,");
  const project = createProject({ "package.json": MANIFEST, "app.tsx": app });
  const { stderr } = await project.run("switch", "--from", "phosphor", "--to", "lucide", "--write");
  expect(stderr).toContain("app.tsx:5  Heart: the settings of its provider cannot be seen.");
  expect(project.read("app.tsx")).toContain('<Heart /><Star size={10} color="blue" />');
  expect(project.read("app.tsx")).toContain('<HeartIcon size="1em" />');
});
