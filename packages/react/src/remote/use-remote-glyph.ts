import type { Glyph } from "@iconlayer/core";
import { warn } from "@iconlayer/core/internal";
import type { SvgLoadError } from "@iconlayer/svg";
import { load, peek, toRequest } from "@iconlayer/svg/internal";
import { useEffect, useState, useSyncExternalStore, type RefObject } from "react";
import { whenVisible } from "../lazy/when-visible.js";
import type { RemoteFile } from "./types.js";

type Request = ReturnType<typeof toRequest>;

/** One try at one request. With neither a glyph nor an error, it is still under way. */
interface Attempt {
  /** The request's key. An attempt without one gives way to a new one on the next render. */
  key?: string;
  glyph?: Glyph | undefined;
  error?: SvgLoadError;
  /** Whether the glyph needed no request. */
  cached?: boolean;
  /** Effects run twice in Strict Mode, and again when a hidden tree is shown. Callbacks must not. */
  reported?: boolean;
}

const subscribeToNothing = () => () => {};

function useIsHydrated(): boolean {
  return useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => false,
  );
}

/** Starts from what needs no request: markup, a data URI or the cache. */
function beginAttempt(request: Request): Attempt {
  try {
    return { key: request.key, glyph: peek(request), cached: true };
  } catch (error) {
    return { key: request.key, error: error as SvgLoadError };
  }
}

async function finishAttempt(request: Request): Promise<Attempt> {
  try {
    return { key: request.key, ...(await load(request)) };
  } catch (error) {
    return { key: request.key, error: error as SvgLoadError };
  }
}

function report(attempt: Attempt, file: RemoteFile, src: string, retry: () => void): void {
  const { error, cached = false } = attempt;
  attempt.reported = true;
  if (!error) file.onLoad?.({ src, cached });
  else if (file.onError) file.onError(error, retry);
  else if (process.env.NODE_ENV !== "production") warn(error.message);
}

/** Loads a file, and tells its callbacks once. `box` is what a lazy load watches. */
export function useRemoteGlyph(file: RemoteFile, box: RefObject<Element | null>): Attempt {
  const request = toRequest(file.src, file);
  // The server and the browser have different caches, so neither looks until hydration is over.
  const mayBegin = useIsHydrated() || request.inline;
  const [latest, setLatest] = useState<Attempt>({});
  const attempt = mayBegin && latest.key !== request.key ? beginAttempt(request) : latest;
  if (attempt !== latest) setLatest(attempt);

  useEffect(() => {
    if (!attempt.key || attempt.reported) return;
    // An answer or a retry counts only while its attempt is the current one.
    const replaceWith = (next: Attempt) => setLatest((now) => (now === attempt ? next : now));
    if (attempt.glyph || attempt.error) {
      return report(attempt, file, request.src, () => replaceWith({}));
    }
    const start = () => void finishAttempt(request).then(replaceWith);
    return file.loading === "lazy" ? whenVisible(box.current!, start) : start();
    // eslint-disable-next-line react-hooks/exhaustive-deps -- A new request makes a new attempt, and new callbacks must not start one.
  }, [attempt, file.loading]);

  return attempt;
}
