import type { MouseEvent, ReactElement } from "react";
import { NAVIGATE_URL } from "storybook/internal/core-events";
import { addons } from "storybook/preview-api";
import { Icon, type IconName } from "../../kit/icons";

const PAGES: [id: string, icon: IconName, title: string, text: string][] = [
  ["find-an-icon", "search", "Find an icon", "Search five libraries, and copy the code."],
  ["conventions-variants", "success", "Conventions", "Variants, size, colour and accessibility."],
  ["patterns", "comment", "Patterns", "Tab bars, toolbars, alerts and more."],
  [
    "theming-theme-playground",
    "settings",
    "Theme playground",
    "See which provider wins each value.",
  ],
  ["guides-building-a-system", "folder", "Build a system", "Typed names and tokens for your team."],
  ["guides-your-own-icons", "edit", "Your own icons", "From SVG files to five variants."],
];

export function PageLinks(): ReactElement {
  return (
    <nav className="page-links unframed" aria-label="Pages">
      {PAGES.map(([id, icon, title, text]) => {
        const path = `?path=/docs/${id}--overview`;
        // Going through Storybook keeps the toolbar's choices, which a page load would lose.
        const open = (event: MouseEvent): void => {
          if (event.metaKey || event.ctrlKey || event.shiftKey) return;
          event.preventDefault();
          addons.getChannel().emit(NAVIGATE_URL, path);
        };
        return (
          <a key={id} className="card" href={`./${path}`} onClick={open}>
            <Icon name={icon} variant="featured" size="lg" color="var(--accent)" />
            <strong>{title}</strong>
            <span className="muted">{text}</span>
          </a>
        );
      })}
    </nav>
  );
}
