import { PACKAGE, writeProject } from "@iconlayer/test-kit/project";
import { expect, test } from "vitest";
import { whyUnreadable } from "./index.js";

const PHOSPHOR = "@phosphor-icons/react";

/** A version whose icons are built in a way that no adapter knows. */
const strange = (name, installed) =>
  writeProject(
    {
      [`node_modules/${name}/package.json`]: JSON.stringify({
        name,
        version: "9.0.0",
        exports: "./index.mjs",
      }),
      [`node_modules/${name}/index.mjs`]: "export const Bell = () => null;",
    },
    installed,
  );

test("has nothing to say of a version that can be read, or of none", () => {
  expect(whyUnreadable(`${PHOSPHOR}/dist/ssr/Bell`, PACKAGE)).toBeUndefined();
  expect(whyUnreadable(PHOSPHOR, writeProject({}, []))).toBeUndefined();
});

test("names the installed version, and the one to install", () => {
  const root = strange(PHOSPHOR, ["react"]);
  expect(whyUnreadable(PHOSPHOR, root)).toBe(
    `The icons of ${PHOSPHOR} 9.0.0 cannot be read. Install ${PHOSPHOR}@2.1.10.`,
  );
  expect(whyUnreadable(`${PHOSPHOR}/ssr`, root)).toBe(
    `${PHOSPHOR} 9.0.0 has no "${PHOSPHOR}/ssr". Install ${PHOSPHOR}@2.1.10.`,
  );
});

test("does not blame the version where React is missing", () => {
  expect(whyUnreadable("lucide-react", strange("lucide-react", []))).toContain("Install react.");
});
