import type { Glyph } from "@iconlayer/core";
import { warn } from "@iconlayer/core/internal";
import type { SvgLoadError } from "@iconlayer/svg";
import { load, peek, toRequest } from "@iconlayer/svg/internal";
import type { RefObject } from "react";
import { whenVisible } from "../lazy/when-visible.js";
import React from "react";
import type { RemoteSource } from "./types.js";

/** One try at one request. */
interface Attempt {
  key?: string;
  glyph?: Glyph | undefined;
  error?: SvgLoadError;
  /** Whether the glyph needed no request. */
  cached?: boolean;
  /** Effects run twice in Strict Mode, and again when a hidden tree is shown. Callbacks must not. */
  reported?: boolean;
}

const subscribeToNothing = () => () => {};

export function useRemoteGlyph(
  source: Omit<RemoteSource, "deferred">,
  box: RefObject<Element | null>,
): Attempt {
  const { src, loading } = source;
  const request = toRequest(src, source);
  // The server and the browser have different caches, so neither looks until hydration is over.
  const hydrated = React.useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => false,
  );

  // eslint-disable-next-line prefer-const -- The state is replaced during render when it is stale.
  let [attempt, setAttempt] = React.useState<Attempt>({});
  if (attempt.key !== request.key && (hydrated || request.inline)) {
    attempt = { key: request.key, cached: true };
    try {
      attempt.glyph = peek(request);
    } catch (error) {
      attempt.error = error as SvgLoadError;
    }
    setAttempt(attempt);
  }

  React.useEffect(() => {
    const { key, glyph, error, cached, reported } = attempt;
    // An answer or a retry counts only while its attempt is the current one.
    const replace = (next: Attempt): void => setAttempt((now) => (now === attempt ? next : now));
    const start = (): void =>
      void load(request).then(
        (loaded) => replace({ key, ...loaded }),
        (error: SvgLoadError) => replace({ key, error }),
      );

    if (!key || reported) return;
    if (!glyph && !error) return loading === "lazy" ? whenVisible(box.current!, start) : start();
    attempt.reported = true;
    if (process.env.NODE_ENV !== "production" && error && !source.onError) warn(error.message);
    if (error) source.onError?.(error, () => replace({}));
    else source.onLoad?.({ src: request.src, cached: cached! });
    // eslint-disable-next-line react-hooks/exhaustive-deps -- A new request makes a new attempt, and new callbacks must not start one.
  }, [attempt, loading]);

  return attempt;
}
