import { Icon, type IconName } from "@acme/icons";
import type { ComponentProps, ReactElement } from "react";

export interface NavLinkProps extends ComponentProps<"a"> {
  /** The icon before the text. */
  icon: IconName;
  /** Whether the link leads to this page, which fills its icon. Default: `false`. */
  isCurrent?: boolean;
}

export function NavLink({ icon, isCurrent, children, ...props }: NavLinkProps): ReactElement {
  return (
    <a className="acme-link" aria-current={isCurrent ? "page" : undefined} {...props}>
      <Icon name={icon} variant={isCurrent ? "active" : "default"} />
      {children}
    </a>
  );
}
