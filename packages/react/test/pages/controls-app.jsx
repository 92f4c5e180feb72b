// Bundled for the browser by states-in-libraries.sampled.test.js.
import { IconProvider } from "@iconlayer/react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { ark } from "./kits/ark.jsx";
import { base } from "./kits/base-ui.jsx";
import { headless } from "./kits/headless-ui.jsx";
import { mantine } from "./kits/mantine.jsx";
import { mui } from "./kits/mui.jsx";
import { radix } from "./kits/radix.jsx";
import { aria } from "./kits/react-aria.jsx";
import { router } from "./kits/react-router.jsx";
import { ALL_STATES } from "./squares.js";

const EXAMPLES = { ...aria, ...ark, ...base, ...headless, ...mantine, ...mui, ...radix, ...router };

const container = document.querySelector("main");
const root = createRoot(container);

/** Shows a fresh copy of an example, with the keyboard's focus just before it. */
globalThis.showExample = (name) => {
  flushSync(() => root.render(null));
  flushSync(() => root.render(<IconProvider states={ALL_STATES}>{EXAMPLES[name]}</IconProvider>));
  container.focus();
};
