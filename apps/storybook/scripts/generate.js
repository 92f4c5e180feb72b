// Makes everything in generated/. A step runs again only when one of its inputs has changed.
import { execFileSync } from "node:child_process";
import { cached } from "./cached.js";
import { writeLibraries } from "./write-libraries.js";
import { SAMPLES, writeSamples, writeTwins } from "./write-twins.js";

/** @param {string} name */
const built = (name) => `../../packages/${name}/dist`;
/** @param {string} name */
const versionOf = (name) => `node_modules/${name}/package.json`;

const CLI = ["scripts/generate.js", ...["cli", "scan", "adapters", "svg", "core"].map(built)];
const TAGS = ["@phosphor-icons/core", "lucide-static", "@tabler/icons-react"].map(versionOf);
const ARTWORK = "src/artwork";
const CATALOGS = {
  phosphor: "@phosphor-icons/react",
  lucide: "lucide-react",
  tabler: "@tabler/icons-react",
  heroicons: "@heroicons/react",
  feather: "react-icons/fi",
};

/**
 * Runs the real command, as a user would, with generated/<name> as its output.
 * @param {string} name
 * @param {string[]} inputs
 * @param {string[]} args
 */
function iconlayer(name, inputs, ...args) {
  const bin = "node_modules/@iconlayer/cli/bin/iconlayer.js";
  return cached(name, [...CLI, ...inputs], (out) =>
    execFileSync(process.execPath, [bin, ...args, "--out", out], { stdio: "inherit" }),
  );
}

await cached(
  "libraries",
  ["src/kit/vocabulary.json", "scripts/write-libraries.js"],
  writeLibraries,
);
await cached("props", [built("react"), built("svg"), "scripts/write-props.js"], async (out) => {
  // TypeScript is slow to load, and most runs do not need it.
  const { writeProps } = await import("./write-props.js");
  writeProps(out);
});

const READERS = ["scripts/write-twins.js", ...["scan", "adapters", "svg", "core"].map(built)];
// The lockfile stands for the version of every library.
const LOCKFILE = "../../pnpm-lock.yaml";
await cached("samples", [...READERS, LOCKFILE, SAMPLES], writeSamples);
await cached("twins", [...READERS, LOCKFILE, "scripts/generate.js"], (out) =>
  writeTwins(out, { ...CATALOGS, heroicons: "@heroicons/react/24/outline" }),
);

await iconlayer("icons", [ARTWORK], "generate", ARTWORK);
await iconlayer("inline-sprite", [ARTWORK], "sprite", ARTWORK, "--inline");
await iconlayer(
  "sprite",
  [ARTWORK, versionOf(CATALOGS.phosphor)],
  ...["sprite", ARTWORK, `${CATALOGS.phosphor}:Star`],
  ...["--public", "generated/sprite/public", "--base-url", "./"],
);
for (const [name, library] of Object.entries(CATALOGS)) {
  const manifest = versionOf(library.replace("/fi", ""));
  await iconlayer(`catalog-${name}`, [manifest, ...TAGS], "catalog", library);
}
