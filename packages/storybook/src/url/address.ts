/** What a Storybook preview puts on its window. Reading it spares the blocks a peer dependency. */
interface PreviewWindow {
  __STORYBOOK_PREVIEW__?: {
    channel: { emit(event: "navigateUrl", url: string, options: { replace: boolean }): void };
  };
}

/** Safari throws when a page changes its address over 100 times in 10 seconds, as a slider would. */
const PAUSE_BETWEEN_WRITES_MS = 150;

/** What the address does not show yet. `undefined` removes a parameter. */
const waiting = new Map<string, string | undefined>();
let isPaused = false;

const previewOf = (): PreviewWindow["__STORYBOOK_PREVIEW__"] =>
  (globalThis as PreviewWindow).__STORYBOOK_PREVIEW__;

/**
 * Storybook decodes the parameters and writes them back as they are, so an "&" or a "#" would cut
 * the address short. These escapes mean nothing to it.
 */
function encode(text: string): string {
  return text.replace(/[^\w.-]/gu, (character) => `~${character.codePointAt(0)!.toString(16)}~`);
}

function decode(text: string): string {
  return text.replace(/~((?:10|[\da-f])?[\da-f]{1,4})~/g, (_escape, code: string) =>
    String.fromCodePoint(parseInt(code, 16)),
  );
}

/** The window with the address bar: Storybook's own around the preview, or else the preview. */
function addressWindow(): Window {
  // `frameElement` is null inside a page of another origin, whose address cannot be read.
  return frameElement?.id === "storybook-preview-iframe" ? parent : window;
}

function flush(): void {
  isPaused = waiting.size > 0;
  if (!isPaused) return;
  setTimeout(flush, PAUSE_BETWEEN_WRITES_MS);

  const owner = addressWindow();
  const { search, hash } = owner.location;
  // The other parameters stay as Storybook spelled them.
  const pairs = search.slice(1).split("&");
  const kept = pairs.filter((pair) => pair && !waiting.has(pair.split("=")[0]!));
  const changed = [...waiting].flatMap(([name, value]) =>
    value === undefined ? [] : `${name}=${encode(value)}`,
  );
  waiting.clear();

  const url = `?${[...kept, ...changed].join("&")}${hash}`;
  if (owner === window) history.replaceState(history.state, "", url);
  // Storybook keeps a copy of its address, and would undo a change that it was not told of.
  else previewOf()?.channel.emit("navigateUrl", url, { replace: true });
}

/** A parameter of the reader's address. Outside Storybook there is none. */
export function readParameter(name: string): string | undefined {
  if (!previewOf()) return undefined;
  if (waiting.has(encode(name))) return waiting.get(encode(name));
  const value = new URLSearchParams(addressWindow().location.search).get(encode(name));
  return value === null ? undefined : decode(value);
}

/** Sets or removes parameters, and adds no step to the history. Outside Storybook it does nothing. */
export function writeParameters(parameters: Record<string, string | undefined>): void {
  if (!previewOf()) return;
  for (const [name, value] of Object.entries(parameters)) waiting.set(encode(name), value);
  if (!isPaused) flush();
}
