import type { Settings } from "@iconlayer/core/internal";

/** Milliseconds to wait for an image whose file has arrived through `fetch` already. */
const PATIENCE = 1000;

/** Whether an element shows an image whose size only the file knows, which a glyph does not keep. */
export function isSizedByFile(element: Element): element is HTMLImageElement {
  const has = (name: string): boolean => element.hasAttribute(name);
  return element.localName === "img" && has("src") && !["data-src", "width", "height"].some(has);
}

/** Waits for an image to load or fail, so that its size does not depend on which request won. */
export async function settleImage(image: HTMLImageElement): Promise<void> {
  image.loading = "eager";
  await Promise.race([
    image.decode().catch(() => {}),
    new Promise((resolve) => setTimeout(resolve, PATIENCE)),
  ]);
}

/** The size that an image has on the page. Nothing, if it could not load. */
export function measureImage({ naturalWidth, width, height }: HTMLImageElement): Settings {
  return naturalWidth ? { width, height } : {};
}
