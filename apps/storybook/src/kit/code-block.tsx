import { useEffect, useState, type ReactElement } from "react";
import { Icon } from "@iconlayer/react";
import { CheckIcon, CopyIcon } from "@phosphor-icons/react";

/** Strings, then tag names, then keywords: enough for the few lines that are shown here. */
const TOKEN = /("[^"\n]*")|((?<=<\/?)\w+)|\b(import|from|export|default|function|return|const)\b/;
const KINDS = [undefined, "success", "accent", "muted"];

interface Props {
  title: string;
  code: string;
  /** Wraps long lines, which suits code with no indentation to lose. Default: they scroll. */
  wrap?: boolean;
}

export function CodeBlock({ title, code, wrap }: Props): ReactElement {
  const [result, setResult] = useState<"Copied" | "Select the text to copy it">();
  useEffect(() => {
    const timer = setTimeout(setResult, 2500, undefined);
    return () => clearTimeout(timer);
  }, [result]);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(code);
      setResult("Copied");
    } catch {
      // There is no clipboard on a page that is served over plain HTTP.
      setResult("Select the text to copy it");
    }
  }

  return (
    <div className="code-block" dir="ltr">
      <div className="row">
        <span className="muted">{title}</span>
        <span className="muted end" aria-live="polite">
          {result}
        </span>
        <button className="button" aria-label={`Copy ${title}`} onClick={copy}>
          <Icon icon={result === "Copied" ? CheckIcon : CopyIcon} size="sm" /> Copy
        </button>
      </div>
      <pre
        data-testid={title}
        tabIndex={wrap ? undefined : 0}
        className={wrap ? "wrap" : undefined}
      >
        {code.split(TOKEN).map(
          (text, index) =>
            text && (
              <span key={index} className={KINDS[index % 4]}>
                {text}
              </span>
            ),
        )}
      </pre>
    </div>
  );
}
