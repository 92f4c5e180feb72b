import type { Glyph } from "@iconlayer/core";
import { warn } from "@iconlayer/core/internal";
import type { SvgLoadError } from "@iconlayer/svg";
import { load, peek, toRequest } from "@iconlayer/svg/internal";
import type { RefObject } from "react";
import { whenVisible } from "../lazy/when-visible.js";
import { React } from "../react.js";
import type { RemoteSource } from "./types.js";

/** One try at one request. */
interface Attempt {
  key?: string;
  glyph?: Glyph | undefined;
  error?: SvgLoadError;
  /** Whether the glyph needed no request. */
  cached?: boolean;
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

  /** Effects run twice in Strict Mode, and again when a hidden tree is shown. */
  const reported = React.useRef<Attempt>(null) as { current: Attempt | null };
  React.useEffect(() => {
    const { key, glyph, error, cached } = attempt;
    if (!key) return;
    if (glyph || error) {
      if (reported.current === attempt) return;
      reported.current = attempt;
      if (process.env.NODE_ENV !== "production" && error && !source.onError) warn(error.message);
      if (glyph) source.onLoad?.({ src: request.src, cached: cached! });
      else source.onError?.(error!, () => setAttempt((now) => (now === attempt ? {} : now)));
      return;
    }
    let current = true;
    const settle = (result: Attempt): unknown =>
      current && setAttempt((now) => (now === attempt ? { key, ...result } : now));
    const start = (): unknown =>
      load(request).then(settle, (error: SvgLoadError) => settle({ error }));
    const stop = loading === "lazy" ? whenVisible(box.current!, start) : void start();
    return () => {
      current = false;
      stop?.();
    };
    // eslint-disable-next-line react-hooks/exhaustive-deps -- A new request makes a new attempt, and new callbacks must not start one.
  }, [attempt, loading]);

  return attempt;
}
