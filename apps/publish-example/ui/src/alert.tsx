import { Icon } from "@acme/icons";
import type { ReactElement, ReactNode } from "react";

const TONE_ICONS = { neutral: "info", positive: "success", caution: "warning" } as const;

export interface AlertProps {
  /** What kind of news it is, which chooses the icon. Default: `"neutral"`. */
  tone?: keyof typeof TONE_ICONS;
  children: ReactNode;
}

export function Alert({ tone = "neutral", children }: AlertProps): ReactElement {
  return (
    <p className="acme-alert" role="status">
      <Icon name={TONE_ICONS[tone]} />
      {children}
    </p>
  );
}
