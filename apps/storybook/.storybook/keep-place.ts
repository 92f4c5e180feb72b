interface Place {
  top: number;
  /** The page's height then. It reaches that again when its stories have been drawn. */
  height: number;
}

const READER_ACTS = ["wheel", "keydown", "pointerdown"];
const LONGEST_WAIT_MS = 15_000;

const openPage = (): string | null => new URLSearchParams(location.search).get("id");

/** Storybook's router numbers the steps of the history, so a page opened anew starts at its top. */
function keyOfVisit(): string {
  const step: unknown = frameElement && parent.history.state?.idx;
  return `place:${openPage()}:${step}`;
}

/** A browser that blocks cookies throws here, and the page must open all the same. */
function storage(): Storage | undefined {
  try {
    return sessionStorage;
  } catch {
    return undefined;
  }
}

function returnTo({ top, height }: Place, done: AbortController): void {
  const { documentElement: page } = document;
  const observer = new ResizeObserver(() => {
    scrollTo({ top });
    if (page.scrollHeight >= height) done.abort();
  });
  observer.observe(document.getElementById("storybook-docs")!);
  done.signal.addEventListener("abort", () => observer.disconnect());
  for (const act of READER_ACTS) addEventListener(act, () => done.abort(), { signal: done.signal });
  setTimeout(() => done.abort(), LONGEST_WAIT_MS);
}

/**
 * Brings the reader back to where they were after a reload or Back, which a browser does not do for
 * a frame that draws its content late. Returns what stops it.
 */
export function keepPlace(): () => void {
  const page = openPage();
  const returning = new AbortController();
  const saved = storage()?.getItem(keyOfVisit());
  if (saved) returnTo(JSON.parse(saved) as Place, returning);
  else returning.abort();

  function save(): void {
    // Storybook scrolls to the top for the next page while this one is still there.
    if (!returning.signal.aborted || openPage() !== page) return;
    const place: Place = { top: scrollY, height: document.documentElement.scrollHeight };
    storage()?.setItem(keyOfVisit(), JSON.stringify(place));
  }

  addEventListener("scroll", save);
  return () => {
    returning.abort();
    removeEventListener("scroll", save);
  };
}
