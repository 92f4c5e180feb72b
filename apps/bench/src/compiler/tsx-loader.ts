import { transform } from "esbuild";

export default async function tsxLoader(source) {
  return (await transform(source, { loader: "tsx", jsx: "automatic" })).code;
}
