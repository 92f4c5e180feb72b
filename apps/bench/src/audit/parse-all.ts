// The peer: reads and parses every file under a folder with the audit's parser, and does no more.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseSync, rawTransferSupported } from "oxc-parser";

const [dir = "."] = process.argv.slice(2);
const options = { rawTransfer: rawTransferSupported(), preserveParens: false };
let statements = 0;
for (const name of readdirSync(dir, { recursive: true, encoding: "utf8" }).filter((each) =>
  each.endsWith(".tsx"),
)) {
  statements += parseSync(name, readFileSync(join(dir, name), "utf8"), options).program.body.length;
}
console.log(statements);
