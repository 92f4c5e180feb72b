import { execFileSync } from "node:child_process";
import { register } from "node:module";
import { PassThrough } from "node:stream";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { registerClientReference, renderToPipeableStream } from "react-server-dom-webpack/server";

export const clientReference = (url, name) =>
  registerClientReference(
    () => {
      throw new Error(`${name} is a client component, and was called on the server.`);
    },
    url,
    name,
  );

globalThis.clientReference = clientReference;
register("./client-boundary-hooks.js", import.meta.url);

const manifest = new Proxy(
  {},
  { get: (_, key) => ({ id: key.split("#")[0], name: key.split("#")[1], chunks: [] }) },
);

/** What the server sends for a tree. Rejects if React reports an error. */
export async function toPayload(tree) {
  const errors = [];
  const stream = renderToPipeableStream(tree, manifest, {
    onError: (error) => void errors.push(error),
  });
  const payload = await text(stream.pipe(new PassThrough()));
  if (errors.length > 0) throw errors[0];
  return payload;
}

/** The HTML that the client half draws from that, in a process without the condition. */
export async function toHtml(tree) {
  const script = fileURLToPath(new URL("payload-to-html.js", import.meta.url));
  return execFileSync(process.execPath, [script], {
    input: await toPayload(tree),
    encoding: "utf8",
  });
}
