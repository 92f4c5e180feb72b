// Makes everything in generated/. A step runs again only when one of its inputs has changed.
import { cached } from "./cached.js";
import { writeLibraries } from "./write-libraries.js";
import { writeProps } from "./write-props.js";

await cached(
  "libraries",
  ["src/kit/vocabulary.json", "scripts/write-libraries.js"],
  writeLibraries,
);
await cached(
  "props",
  ["node_modules/@iconlayer/react/dist/esm", "scripts/write-props.js"],
  writeProps,
);
