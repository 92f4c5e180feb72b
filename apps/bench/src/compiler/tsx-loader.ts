import { transform } from "esbuild";

export default async function tsxLoader(source: string) {
  return (await transform(source, { loader: "tsx", jsx: "automatic" })).code;
}
