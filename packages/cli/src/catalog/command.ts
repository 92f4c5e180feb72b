import type { Command } from "commander";
import type { CatalogOptions } from "./catalog.js";
import { parseFolder } from "../output/parse-folder.js";
import { wholeNumber } from "../whole-number.js";
import { parseWeights } from "../sources/weight-options.js";
import { addSourceOptions } from "../sources/source-options.js";

const HELP = `
In the app:
  import { catalog } from "./icon-catalog";
  <Icon icon={catalog.icon(post.iconName)} />

Examples:
  iconlayer catalog lucide-react --out src/icon-catalog
  iconlayer catalog @phosphor-icons/react --out src/icon-catalog --weights regular,fill
  iconlayer catalog react-icons/fa6 --out src/icon-catalog --check
  iconlayer catalog @iconify-json/mdi --out src/icon-catalog
  iconlayer catalog ./svg --out src/icon-catalog

Exit codes: 0 done, 1 a bad source or output that is out of date, 2 misuse.`;

export function addCatalogCommand(program: Command): void {
  const command = program
    .command("catalog")
    .summary("make every icon of a library or a folder loadable by name")
    .description("Write a library or a folder as shards, with typed names and a search index.")
    .argument("<source>", "a library or one of its sets, an @iconify-json package, or a folder")
    .requiredOption("-o, --out <dir>", "the folder to write to", parseFolder)
    .option("--weights <list>", "the drawn weights to keep (default: all)", parseWeights)
    .option("--shards <count>", "how many shards to write (default: by size)", wholeNumber(64))
    .option("--check", "write nothing, and fail if the output is out of date");
  addSourceOptions(command)
    .addHelpText("after", HELP)
    .action(async (source: string, options: CatalogOptions) => {
      const { catalog } = await import("./catalog.js");
      await catalog(source, options);
    });
}
