import { fileURLToPath } from "node:url";
import { buildNext, startNext } from "./next.js";

/** Builds the example once, and serves it for every test file as `inject("url")`. */
export default async function setup({ provide }) {
  const app = fileURLToPath(new URL("..", import.meta.url));
  provide("buildOutput", await buildNext(app));
  const { url, close } = await startNext(app);
  provide("url", url);
  return close;
}
