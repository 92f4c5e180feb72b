import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { extname, join } from "node:path";
import { serve } from "@iconlayer/test-kit";

export const BUILD = join(import.meta.dirname, "../storybook-static");
if (!existsSync(join(BUILD, "index.json"))) {
  throw new Error("Storybook has not been built. Run `pnpm run build` in apps/storybook first.");
}

/** @type {Record<string, string>} */
const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".png": "image/png",
};

/** Serves the static build under a sub-path, as most hosts do, so that an absolute URL fails. */
export async function serveBuild() {
  const server = await serve(async (request, response) => {
    const [, folder, ...path] = new URL(request.url ?? "/", server.url).pathname.split("/");
    const file = join(BUILD, path.join("/") || "index.html");
    const body = folder === "manual" && (await readFile(file).catch(() => undefined));
    const type = TYPES[extname(file)] ?? "application/octet-stream";
    response.writeHead(body ? 200 : 404, { "content-type": type }).end(body || "");
  });
  return { ...server, base: `${server.url}/manual/` };
}
