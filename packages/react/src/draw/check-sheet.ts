import { warn } from "@iconlayer/core/internal";

/** Time for React to put on the page what it is rendering. */
const WAIT_MS = 50;

let isWaiting = false;
/** A simulated document, such as jsdom's, has no layout, and tests seldom load a sheet into it. */
let isRealBrowser: boolean | undefined;

function needsSheet(part: Element): boolean {
  const isRightToLeft = part.closest("[dir]")?.getAttribute("dir")?.toLowerCase() === "rtl";
  return isRightToLeft || part.hasAttribute("data-iconlayer-state");
}

function look(): void {
  const links = [...document.querySelectorAll<HTMLLinkElement>('link[rel="stylesheet"]')];
  if (document.readyState !== "complete") return addEventListener("load", look, { once: true });
  isWaiting = false;
  // A sheet that is still on its way may be the one.
  if (links.some((link) => !link.sheet && !link.disabled)) return;
  const parts = [...document.querySelectorAll("[data-iconlayer-state], [data-iconlayer-flip]")];
  const part = parts.find(needsSheet);
  if (!part || getComputedStyle(part).getPropertyValue("--iconlayer-sheet")) return;
  warn(
    'The page has not loaded styles.css, so `states` and the page\'s dir="rtl" do nothing to icons. Add `import "@iconlayer/react/styles.css"` to the app\'s entry.',
  );
}

/** Soon after a render, warns if an icon on the page needs styles.css and lacks it. Development only. */
export function checkSheet(): void {
  if (isWaiting || typeof document === "undefined") return;
  isRealBrowser ??= document.documentElement?.clientWidth > 0;
  if (!isRealBrowser) return;
  isWaiting = true;
  setTimeout(look, WAIT_MS);
}
