import { cpSync, existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { createConsumer, DRAWN, typeCheck } from "./support/consumer.js";
import { makeTemp, root, run } from "./support/workspace.js";

test("npm installs @iconlayer/react from a git URL", async () => {
  // A commit of the working tree, so that this tests what is about to be committed.
  const checkout = makeTemp();
  onTestFinished(() => rmSync(checkout, { recursive: true, force: true }));
  const files = await run(
    root,
    "git",
    "ls-files",
    "-z",
    "--cached",
    "--others",
    "--exclude-standard",
  );
  for (const file of files.split("\0")) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(checkout, file));
  }
  await run(checkout, "git", "init");
  await run(checkout, "git", "add", ".");
  await run(
    checkout,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.com",
    "commit",
    "--no-gpg-sign",
    "-m",
    "test",
  );

  const spec = `@iconlayer/react@git+${pathToFileURL(checkout)}`;
  const project = await createConsumer(spec, "react@19", "react-dom@19", "@types/react@19");
  onTestFinished(() => rmSync(project, { recursive: true, force: true }));
  expect(await run(project, "node", "esm.mjs")).toMatch(DRAWN);
  expect(await run(project, "node", "mixed.mjs")).toMatch(DRAWN);
  expect(
    await run(project, "node", "-p", 'require.resolve("@iconlayer/react/styles.css")'),
  ).toContain("styles.css");
  expect(await typeCheck(project, "nodenext")).toBe("");
});
