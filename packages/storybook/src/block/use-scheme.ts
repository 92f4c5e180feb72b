import { useState, type RefObject } from "react";
import { useLayoutEffect } from "./use-layout-effect.js";

type Scheme = "light" | "dark";

const PREFERS_DARK = "(prefers-color-scheme: dark)";
/** How much each channel adds to the brightness that the eye sees (ITU-R BT.601). */
const LUMA = { red: 0.299, green: 0.587, blue: 0.114 };
const MIDDLE_GREY = 128;

/** An element's ancestors, the outermost first. */
function ancestorsOf({ parentElement }: Element): Element[] {
  return parentElement ? [...ancestorsOf(parentElement), parentElement] : [];
}

/** What the browser paints where the page paints nothing. */
function pageColor(): string {
  const { colorScheme } = getComputedStyle(document.documentElement);
  if (!colorScheme.includes("dark")) return "white";
  return colorScheme.includes("light") && !matchMedia(PREFERS_DARK).matches ? "white" : "black";
}

/** Paints the backgrounds on one pixel, since a canvas blends them and reads any colour syntax. */
function schemeOf(ancestors: readonly Element[], pixel: CanvasRenderingContext2D): Scheme {
  const backgrounds = ancestors.map((element) => getComputedStyle(element).backgroundColor);
  for (const color of [pageColor(), ...backgrounds]) {
    pixel.fillStyle = color;
    pixel.fillRect(0, 0, 1, 1);
  }
  const [red = 0, green = 0, blue = 0] = pixel.getImageData(0, 0, 1, 1).data;
  const brightness = red * LUMA.red + green * LUMA.green + blue * LUMA.blue;
  return brightness < MIDDLE_GREY ? "dark" : "light";
}

/** Calls back whenever a theme may have been switched. Returns what stops it. */
function watchTheme(ancestors: readonly Element[], onChange: () => void): () => void {
  const observer = new MutationObserver(onChange);
  for (const element of ancestors) observer.observe(element, { attributes: true });
  // Storybook's backgrounds come as a style element, and fade in.
  observer.observe(document.head, { childList: true, subtree: true });
  const listening = new AbortController();
  const { signal } = listening;
  document.addEventListener("transitionend", onChange, { signal });
  matchMedia(PREFERS_DARK).addEventListener("change", onChange, { signal });
  return () => {
    observer.disconnect();
    listening.abort();
  };
}

/**
 * Whether an element stands on a light or a dark background. Hosts switch themes by a docs theme,
 * a class, an attribute or a media query, and the background is the one thing that they all change.
 */
export function useScheme(ref: RefObject<Element | null>): Scheme {
  const [scheme, setScheme] = useState<Scheme>("light");
  useLayoutEffect(() => {
    const pixel = document.createElement("canvas").getContext("2d", { willReadFrequently: true });
    if (!pixel || !ref.current) return;
    const ancestors = ancestorsOf(ref.current);
    const update = () => setScheme(schemeOf(ancestors, pixel));
    update();
    return watchTheme(ancestors, update);
  }, [ref]);
  return scheme;
}
