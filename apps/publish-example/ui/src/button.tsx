import { Icon, type IconName } from "@acme/icons";
import { forwardRef, type ComponentPropsWithoutRef } from "react";

export interface ButtonProps extends ComponentPropsWithoutRef<"button"> {
  /** The icon before the text. Default: none. */
  icon?: IconName;
}

export const Button = forwardRef<HTMLButtonElement, ButtonProps>(function Button(
  { icon, children, ...props },
  ref,
) {
  return (
    <button type="button" className="acme-button" {...props} ref={ref}>
      {icon && <Icon name={icon} size="control" />}
      {children}
    </button>
  );
});
