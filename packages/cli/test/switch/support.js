import { expect, test } from "vitest";
import { typeCheck } from "../support/generated-code.js";
import { createProject } from "../support/run-cli.js";

export const MANIFEST = '{ "private": true, "type": "module" }';
const WITH_TAILWIND =
  '{ "private": true, "type": "module", "dependencies": { "tailwindcss": "4" } }';

/** Without the differences that a formatter would even out. */
const plain = (code) => code.replace(/\s+/g, " ").replaceAll(", }", " }").trim();

/**
 * Switches all the cases in one run, each as a file of one project. A case is a title, the code
 * before, the code after or `null` for unchanged, and a part of the reason that must be printed.
 */
export function testSwitch(args, cases, { files = {}, hasTypes = true } = {}) {
  const path = (at) => `src/case-${at}.tsx`;
  const project = createProject({
    "package.json": WITH_TAILWIND,
    ...files,
    ...Object.fromEntries(cases.map(([, before], at) => [path(at), before])),
  });
  let first;
  const switched = () => (first ??= project.run("switch", ...args, "--write", "--stack"));

  test.each(cases.map((each, at) => [each[0], at]))("%s", async (_, at) => {
    const { code, stderr } = await switched();
    const [, before, after, reason] = cases[at];
    expect(code, stderr).toBe(0);
    expect(plain(project.read(path(at)))).toBe(plain(after ?? before));
    if (reason) expect(stderr).toContain(reason);
  });

  test("a second run changes nothing", async () => {
    await switched();
    expect(await project.run("switch", ...args)).toMatchObject({ code: 0, stdout: "" });
  });

  test.runIf(hasTypes)("the result type-checks", async () => {
    await switched();
    const options = { skipLibCheck: true, exactOptionalPropertyTypes: false };
    expect(await typeCheck(project, ["src"], options)).toBe("");
  });
  return { project, switched };
}
