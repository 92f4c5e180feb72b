// Reads a Server Components payload from standard input and prints its HTML.
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { text } from "node:stream/consumers";
import { prerenderToNodeStream } from "react-dom/static";
import { createFromNodeStream } from "react-server-dom-webpack/client.node";

globalThis.__webpack_require__ = (url) => createRequire(import.meta.url)(fileURLToPath(url));

const tree = await createFromNodeStream(process.stdin, {
  moduleMap: null,
  moduleLoading: null,
  serverModuleMap: null,
});
const { prelude } = await prerenderToNodeStream(tree);
process.stdout.write(await text(prelude));
