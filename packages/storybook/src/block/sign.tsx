import type { ReactElement } from "react";

const PATHS = {
  search: "M10.5 4a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13zM15.3 15.3 20 20",
  copy: "M9 9h11v11H9zM15 5V4H4v11h1",
  done: "M5 12.5 10 17.5 19 7",
};

/** One of the blocks' own icons. It is plain SVG, so that no provider of the host's reaches it. */
export function Sign({ name, size }: { name: keyof typeof PATHS; size: number }): ReactElement {
  return (
    <svg viewBox="0 0 24 24" width={size} height={size} aria-hidden>
      <path
        d={PATHS[name]}
        fill="none"
        stroke="currentColor"
        strokeWidth={1.75}
        strokeLinecap="round"
        strokeLinejoin="round"
      />
    </svg>
  );
}
