// The parts of the blocks, which Iconlayer's own manual builds other pages from. Not public API.
export { Block } from "./block/block.js";
export { Choices } from "./browser/choices.js";
export { IconBrowser } from "./browser/icon-browser.js";
export type { BrowserItem, Look } from "./browser/types.js";
export { CodeBlock } from "./code/code-block.js";
export { printProps } from "./code/print-props.js";
export { useUrlState } from "./url/use-url-state.js";
