import "@iconlayer/react/styles.css";
import { useState, type KeyboardEvent } from "react";
import { Icon, IconProvider } from "../../../kit/icons";

const tools = [
  { icon: "bold", title: "Bold" },
  { icon: "italic", title: "Italic" },
  { icon: "underline", title: "Underline" },
  { icon: "report", title: "Flag for review" },
] as const;

export default function Toolbar() {
  const [on, setOn] = useState<Record<string, boolean>>({ bold: true });
  const [focused, setFocused] = useState(0);

  // A toolbar is one tab stop, and the arrow keys move inside it.
  function onKeyDown({ key, currentTarget }: KeyboardEvent<HTMLElement>) {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
    if (!step) return;
    const next = focused + (currentTarget.matches(":dir(rtl)") ? -step : step);
    currentTarget.querySelectorAll("button")[(next + tools.length) % tools.length]?.focus();
  }

  return (
    <div className="card stack narrow">
      <div className="toolbar" role="toolbar" aria-label="Formatting" onKeyDown={onKeyDown}>
        <IconProvider size="md" states={{ selected: "emphasis" }}>
          {tools.map(({ icon, title }, index) => (
            <button
              key={icon}
              className="icon-button"
              title={title}
              aria-label={title}
              aria-pressed={!!on[icon]}
              tabIndex={index === focused ? 0 : -1}
              onFocus={() => setFocused(index)}
              onClick={() => setOn({ ...on, [icon]: !on[icon] })}
            >
              <Icon name={icon} />
            </button>
          ))}
        </IconProvider>
      </div>
      <p
        style={{
          fontWeight: on.bold ? 700 : 400,
          fontStyle: on.italic ? "italic" : undefined,
          textDecoration: on.underline ? "underline" : undefined,
          background: on.report ? "var(--warning-soft)" : undefined,
        }}
      >
        The launch moves to the second week of May.
      </p>
    </div>
  );
}
