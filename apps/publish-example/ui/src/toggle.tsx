"use client";

import { Icon, type IconName } from "@acme/icons";
import { useState, type ReactElement } from "react";

export interface ToggleProps {
  /** The icon, which is filled while the button is pressed. */
  icon: IconName;
  /** The button's name for screen readers. */
  label: string;
}

export function Toggle({ icon, label }: ToggleProps): ReactElement {
  const [isPressed, setPressed] = useState(false);
  return (
    <button
      type="button"
      className="acme-button"
      aria-label={label}
      aria-pressed={isPressed}
      onClick={() => setPressed(!isPressed)}
    >
      <Icon name={icon} size="control" variant={isPressed ? "active" : "default"} />
    </button>
  );
}
