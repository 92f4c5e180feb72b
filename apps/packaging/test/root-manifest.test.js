import { join } from "node:path";
import { expect, test } from "vitest";
import { readManifest, root } from "./support/workspace.js";

test("the root manifest offers what @iconlayer/react does", () => {
  const pick = ({
    exports,
    main,
    module,
    types,
    typesVersions,
    sideEffects,
    peerDependencies,
  }) => ({
    exports: { ...exports, "./styles.css": undefined },
    main,
    module,
    types,
    typesVersions,
    sideEffects,
    peerDependencies,
  });
  expect(pick(readManifest(root))).toEqual(pick(readManifest(join(root, "packages/react"))));
});
