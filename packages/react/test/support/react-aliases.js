import { fileURLToPath } from "node:url";

const react18 = (name) =>
  fileURLToPath(new URL(`../../../../tooling/react-18/node_modules/${name}`, import.meta.url));

/** What makes a bundler use each major of React that the package supports. */
export const REACT_ALIASES = {
  19: {},
  18: { react: react18("react"), "react-dom": react18("react-dom") },
};
