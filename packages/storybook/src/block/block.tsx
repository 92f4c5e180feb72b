import { useRef, type ReactElement, type ReactNode } from "react";
import { Styles } from "./styles.js";
import { useScheme } from "./use-scheme.js";

// Lines and fills are see-through, so they take on the tint of the host's background.
const CSS = /* css */ `
  .il-block {
    --il-text: #16181d;
    --il-muted: #5a6170;
    --il-line: rgb(20 30 60 / 0.12);
    --il-control-line: rgb(20 30 60 / 0.26);
    --il-sunken: rgb(20 30 60 / 0.035);
    --il-accent: var(--iconlayer-accent, #3451d1);
    --il-string: #15733f;
    --il-warning: #8f5400;
    --il-accent-soft: color-mix(in srgb, var(--il-accent) 10%, transparent);
    --il-mono: var(--iconlayer-mono, ui-monospace, Menlo, Consolas, monospace);
    container-type: inline-size;
    color-scheme: light;
    color: var(--il-text);
    font: 400 14px / 1.5 var(--iconlayer-font, "Nunito Sans", system-ui, sans-serif);
    text-align: start;
    -webkit-font-smoothing: antialiased;

    &[data-scheme="dark"] {
      --il-text: #eceef2;
      --il-muted: #a9b0bd;
      --il-line: rgb(220 228 255 / 0.13);
      --il-control-line: rgb(220 228 255 / 0.28);
      --il-sunken: rgb(220 228 255 / 0.045);
      --il-accent: var(--iconlayer-accent, #9fb0ff);
      --il-string: #62d394;
      --il-warning: #f2bb5a;
      color-scheme: dark;
    }

    :where(*) {
      box-sizing: border-box;
    }

    :where(h2, p, pre) {
      margin: 0;
    }

    :where(button, input) {
      color: inherit;
      font: inherit;
    }

    :where(code, pre) {
      font: 400 12.5px / 1.6 var(--il-mono);
      font-variant-ligatures: none;
      direction: ltr;
      unicode-bidi: isolate;
    }

    :focus-visible {
      outline: 2px solid var(--il-accent);
      outline-offset: 2px;
    }

    .il-muted {
      color: var(--il-muted);
    }

    .il-warning {
      color: var(--il-warning);
    }
  }

  /* A block has no width of its own, which a centred story would otherwise shrink it to. */
  .il-host {
    width: 100%;
    min-width: 0;
  }

  .sb-main-centered #storybook-root:has(.il-host) {
    width: 100%;
  }

  .sbdocs-content > .il-host > .il-block {
    margin-block: 20px 36px;
    font-family: inherit;
  }
`;

/** The frame of every block: its colours for the host's theme, clear of the host's prose styles. */
export function Block({ children }: { children: ReactNode }): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  const scheme = useScheme(ref);
  // A docs page gives its font to the outer element, and styles nothing in an `sb-unstyled` one.
  return (
    <div className="il-host">
      <Styles name="block" css={CSS} />
      <div ref={ref} className="il-block sb-unstyled" data-scheme={scheme}>
        {children}
      </div>
    </div>
  );
}
