import { userEnv } from "@iconlayer/test-kit";
import { PACKAGE, writeFiles, writeProject } from "@iconlayer/test-kit/project";
import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";

const OWN = ["core", "adapters", "svg", "react", "scan", "compiler", "eslint-plugin", "cli"];

/** Resolves to all that a command prints, and rejects with it if the command fails. */
export async function run(cwd, command, ...args) {
  try {
    const options = { cwd, env: { ...userEnv, NEXT_TELEMETRY_DISABLED: "1" }, maxBuffer: 2 ** 26 };
    return await promisify(execFile)(command, args, options);
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

async function pack() {
  const folder = writeProject({}, []);
  const specs = {};
  for (const name of OWN) {
    const tarball = join(folder, `${name}.tgz`);
    await promisify(execFile)("pnpm", ["pack", "--out", tarball], {
      cwd: join(PACKAGE, "..", name),
    });
    specs[`@iconlayer/${name}`] = `file:${tarball}`;
  }
  return specs;
}

let packed;

/** A project outside the checkout that depends on Iconlayer's tarballs and on these versions. */
async function writeConsumer(versions, files) {
  const own = await (packed ??= pack());
  const manifest = { private: true, dependencies: { ...own, ...versions }, resolutions: own };
  return writeProject({ ...files, "package.json": JSON.stringify(manifest) }, []);
}

export const npmInstall = (root, ...specs) => run(root, "npm", "install", ...specs, ...NPM_FLAGS);
const NPM_FLAGS = [
  "--no-audit",
  "--no-fund",
  "--prefer-offline",
  "--ignore-scripts",
  "--legacy-peer-deps",
];

export async function installWithNpm(versions, files = {}) {
  const root = await writeConsumer(versions, files);
  await npmInstall(root);
  return root;
}

export async function installWithPnpm(versions, files) {
  const root = await writeConsumer(versions, files);
  writeFiles(root, { "pnpm-workspace.yaml": JSON.stringify({ overrides: await packed }) });
  await run(
    root,
    "pnpm",
    "install",
    "--prefer-offline",
    "--ignore-scripts",
    "--no-frozen-lockfile",
  );
  return root;
}

/** Installs with Yarn 4, whose default is Plug'n'Play. `yarn` runs it in the project. */
export async function installWithYarn(versions, files) {
  const tools = writeProject({}, []);
  await npmInstall(tools, "@yarnpkg/cli-dist@4");
  const bin = join(tools, "node_modules/@yarnpkg/cli-dist/bin/yarn.js");
  const root = await writeConsumer(versions, files);
  const settings = {
    npmRegistryServer: (await run(root, "npm", "config", "get", "registry")).stdout.trim(),
    globalFolder: join(tools, "yarn"),
    enableImmutableInstalls: false,
    enableScripts: false,
    enableTelemetry: false,
  };
  writeFiles(root, { "yarn.lock": "", ".yarnrc.yml": JSON.stringify(settings) });
  const yarn = (...args) => run(root, process.execPath, bin, ...args);
  await yarn("install");
  return { root, yarn };
}
