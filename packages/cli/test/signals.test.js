import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { createProject } from "./support/run-cli.js";

const APPLY_CHANGES = new URL("../dist/esm/output/apply-changes.js", import.meta.url);

test.each(["SIGINT", "SIGTERM"])("%s during a write lets it finish, then ends a watch", (name) => {
  const project = createProject();
  const watch = `import { applyChanges } from "${APPLY_CHANGES}";
    const interrupting = { dir: "out", path: "a.ts", get after() { process.kill(process.pid, "${name}"); return "a"; } };
    applyChanges([interrupting, { dir: "out", path: "b.ts", after: "b" }]);
    setTimeout(() => console.log("still watching"), 5000);`;
  const options = { cwd: project.dir, encoding: "utf8" };
  const ended = spawnSync(process.execPath, ["--input-type=module", "--eval", watch], options);
  expect(ended).toMatchObject({ signal: name, stdout: "", stderr: "" });
  expect([project.read("out/a.ts"), project.read("out/b.ts")]).toEqual(["a", "b"]);
});
