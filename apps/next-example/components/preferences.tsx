"use client";

import { createContext, useContext, useState, type ReactNode } from "react";
import { Icon, IconProvider } from "@/icons";

type Choice = "dark" | "direction";
type Choices = Record<Choice, boolean>;

const OFF: Choices = { dark: false, direction: false };
const LABELS: Record<Choice, string> = { dark: "Dark", direction: "Right to left" };
const Context = createContext<[Choices, (choices: Choices) => void]>([OFF, () => {}]);

export function Preferences({ children }: { children: ReactNode }) {
  const state = useState(OFF);
  const { dark, direction } = state[0];
  const dir = direction ? "rtl" : "ltr";
  return (
    <Context value={state}>
      <IconProvider dir={dir} secondaryOpacity={dark ? 0.35 : undefined}>
        <div className="shell" dir={dir} data-theme={dark ? "dark" : "light"}>
          {children}
        </div>
      </IconProvider>
    </Context>
  );
}

export function Switches() {
  const [choices, setChoices] = useContext(Context);
  return (
    <div className="switches">
      {(["dark", "direction"] as const).map((choice) => (
        <button
          key={choice}
          role="switch"
          aria-checked={choices[choice]}
          onClick={() => setChoices({ ...choices, [choice]: !choices[choice] })}
        >
          <Icon
            name={choice}
            variant={choices[choice] ? "active" : "default"}
            label={LABELS[choice]}
          />
        </button>
      ))}
    </div>
  );
}
