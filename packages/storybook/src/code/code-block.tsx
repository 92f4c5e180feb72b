import { useEffect, useState, type ReactElement, type ReactNode } from "react";
import { Sign } from "../block/sign.js";
import { Styles } from "../block/styles.js";

/** Strings, then tag names, then keywords: enough for the few lines that are shown here. */
const TOKEN = /("[^"\n]*")|((?<=<\/?)\w+)|\b(import|from|export|default|function|return|const)\b/;
/** Splitting gives the text before each token, and then each of the groups. */
const KINDS = [undefined, "il-string", "il-tag", "il-muted"];
const RESULT_SHOWN_MS = 2500;

const CSS = /* css */ `
  .il-code {
    min-width: 0;
    border: 1px solid var(--il-line);
    border-radius: 10px;
    background: var(--il-sunken);

    > div {
      display: flex;
      align-items: center;
      gap: 8px;
      padding: 6px 6px 0 12px;
      color: var(--il-muted);
      font-size: 12px;
    }

    [aria-live] {
      margin-left: auto;
    }

    button {
      display: inline-flex;
      align-items: center;
      gap: 5px;
      min-height: 28px;
      padding: 0 8px;
      border: 0;
      border-radius: 6px;
      background: none;
      color: var(--il-text);
      font-weight: 600;
      cursor: pointer;

      &:hover {
        background: var(--il-line);
      }
    }

    pre {
      padding: 2px 12px 12px;
      overflow-x: auto;
    }

    .il-wrap {
      white-space: pre-wrap;
      overflow-wrap: anywhere;
    }

    .il-string {
      color: var(--il-string);
    }

    .il-tag {
      color: var(--il-accent);
    }
  }
`;

interface CodeBlockProps {
  title: string;
  code: string;
  /** Wraps long lines, which suits code with no indentation to lose. Default: they scroll. */
  wrap?: boolean;
}

function highlight(code: string): ReactNode {
  return code.split(TOKEN).map(
    (text, index) =>
      text && (
        <span key={index} className={KINDS[index % KINDS.length]}>
          {text}
        </span>
      ),
  );
}

/** A few lines of code, with a button that copies them. It goes inside a `Block`. */
export function CodeBlock({ title, code, wrap }: CodeBlockProps): ReactElement {
  const [attempt, setAttempt] = useState<{ code: string; result: string }>();
  const result = attempt?.code === code ? attempt.result : undefined;
  useEffect(() => {
    const timer = setTimeout(() => setAttempt(undefined), RESULT_SHOWN_MS);
    return () => clearTimeout(timer);
  }, [attempt]);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(code);
      setAttempt({ code, result: "Copied" });
    } catch {
      // There is no clipboard on a page that is served over plain HTTP.
      setAttempt({ code, result: "Select the text to copy it" });
    }
  }

  return (
    <div className="il-code" dir="ltr">
      <Styles name="code" css={CSS} />
      <div>
        {title}
        <span aria-live="polite">{result}</span>
        <button type="button" aria-label={`Copy ${title}`} onClick={copy}>
          <Sign name={result === "Copied" ? "done" : "copy"} size={15} /> Copy
        </button>
      </div>
      <pre data-testid={title} tabIndex={wrap ? undefined : 0} className={wrap ? "il-wrap" : ""}>
        {highlight(code)}
      </pre>
    </div>
  );
}
