// Each has other modules bring `$value` to `Got`, in any bundler.
import { withPlainImport } from "./cargo.js";

const IT = "export const it = $value;";
const DECOY = "export const it = $decoy;";
const GET = (from) => `import { it as Got } from "${from}";`;
const manifest = (fields) => JSON.stringify({ type: "module", ...fields });

/** A package that hands back what it is given, and says nothing of React. */
const helper = (file, code) => ({
  "node_modules/helper/package.json": JSON.stringify({ name: "helper", main: file }),
  [`node_modules/helper/${file}`]: code,
});

const ROUTES = {
  "a default export": ['import Got from "./a.js";', { "a.js": "export default $value;" }],
  "a name in quotes": [
    'import { "a b" as Got } from "./a.js";',
    { "a.js": 'const it = $value; export { it as "a b" };' },
  ],
  "a star that a name overrides": [
    GET("./a.js"),
    { "a.js": `export * from "./b.js"; ${IT}`, "b.js": DECOY },
  ],
  "stars in a circle": [
    GET("./a.js"),
    { "a.js": 'export * from "./b.js";', "b.js": `export * from "./a.js"; ${IT}` },
  ],
  "a namespace that is exported": [
    'import { all } from "./a.js"; const Got = all.it;',
    { "a.js": 'export * as all from "./b.js";', "b.js": IT },
  ],
  "a namespace as an object": [
    'import * as all from "./a.js"; const [Got] = Object.values(all);',
    { "a.js": IT },
  ],
  "a namespace that is spread": [
    'import * as all from "./a.js"; const Got = { it: $decoy, ...all }.it;',
    { "a.js": IT },
  ],
  "a destructured export": [GET("./a.js"), { "a.js": "export const { it } = { it: $value };" }],
  "a live binding": [
    'import { it as Got, set } from "./a.js"; set($value);',
    { "a.js": "export let it = $decoy; export const set = (to) => { it = to; };" },
  ],
  "an object that another module changes": [
    'import { box } from "./a.js"; import "./b.js"; const Got = box.it;',
    {
      "a.js": "export const box = { it: $decoy };",
      "b.js": 'import { box } from "./a.js"; box.it = $value;',
    },
  ],
  "an exported namespace of TypeScript": [
    'import { N } from "./a.ts"; const Got = N.it;',
    { "a.ts": `export namespace N { ${IT} }` },
  ],
  "`export import`": [
    GET("./a.ts"),
    { "a.ts": "namespace N { export const own = $value; } export import it = N.own;" },
  ],
  "`import = require`": ['import all = require("./a.js"); const Got = all.it;', { "a.js": IT }],
  "`require`": ['const Got = require("./a.js").it;', { "a.js": IT }],
  "a CommonJS file between two modules": [
    'import all from "./a.cjs"; const Got = all.out;',
    { "a.cjs": 'exports.out = require("./b.js").it;', "b.js": IT },
  ],
  "`export =` between two modules": [
    'import all from "./a.cts"; const Got = all.out;',
    { "a.cts": 'import b = require("./b.js"); export = { out: b.it };', "b.js": IT },
  ],
  "`import()`": ['const { it: Got } = await import("./a.js");', { "a.js": IT }],
  "`import()` with `then`": [
    'const Got = await import("./a.js").then((all) => all.it);',
    { "a.js": IT },
  ],
  "`import()` of either": [
    'const { it: Got } = await import(Date.now() ? "./a.js" : "./b.js");',
    { "a.js": IT, "b.js": DECOY },
  ],
  "`import()` of a template": [
    'const name = ["a"].pop(); const { it: Got } = await import(`./art/${name}.js`);',
    { "art/a.js": IT },
  ],
  "`import()` of a sum": [
    'const name = ["a"].pop(); const { it: Got } = await import("./art/" + name + ".js");',
    { "art/a.js": IT },
  ],
  "a .js import of a .ts file": [GET("./a.js"), { "a.ts": IT }],
  "an .mts file": [GET("./a.mts"), { "a.mts": IT }],
  "a file beside a folder of its name": [GET("./a"), { "a.js": IT, "a/index.js": DECOY }],
  "two files of one name": [GET("./a"), { "a.tsx": IT, "a.js": DECOY }],
  "a folder's manifest": [
    GET("./a"),
    { "a/package.json": manifest({ main: "b.js" }), "a/b.js": IT, "a/index.js": DECOY },
  ],
  "a file that git ignores": [GET("./made/a.js"), { ".gitignore": "made", "made/a.js": IT }],
  "a hidden folder": [GET("./.made/a.js"), { ".made/a.js": IT }],
  "a file that is named like a test": [GET("./a.test.js"), { "a.test.js": IT }],
  "a path of tsconfig.json": [
    GET("~/a"),
    {
      "tsconfig.json": '{ "compilerOptions": { "paths": { "~/*": ["./art/*"] } } }',
      "art/a.js": IT,
    },
  ],
  "the project's own name": [
    GET("app/a"),
    { "package.json": manifest({ name: "app", exports: { "./a": "./a.js" } }), "a.js": IT },
  ],
  "a package that knows nothing of React": [
    'import { last } from "helper"; const Got = last($decoy, $value);',
    helper("index.mjs", "export const last = (a, b) => b;"),
  ],
  "a CommonJS package that changes its argument": [
    'import set from "helper"; const box = { it: $decoy }; set(box, $value); const Got = box.it;',
    helper("index.cjs", "module.exports = (box, it) => { box.it = it; };"),
  ],
};

export const MODULE_ROUTES = Object.entries(ROUTES)
  .map(([name, [code, files]]) => ({
    name,
    code,
    files,
  }))
  .flatMap(withPlainImport);
