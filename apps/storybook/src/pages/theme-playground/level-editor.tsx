import type { ReactElement, ReactNode } from "react";
import { CHOICES, LEVEL_TITLES, winner, type Level, type Levels, type Setting } from "./levels";

interface Props {
  levels: Levels;
  level: keyof Levels;
  onChange(change: Level): void;
  /** An icon as it looks at this level. */
  children: ReactNode;
}

export function LevelEditor({ levels, level, onChange, children }: Props): ReactElement {
  return (
    <div className="card level" role="group" aria-label={LEVEL_TITLES[level]}>
      <strong>{LEVEL_TITLES[level]}</strong>
      <div className="level-preview">{children}</div>
      {(Object.keys(CHOICES) as Setting[]).map((setting) => {
        const choices: unknown[] = CHOICES[setting];
        const value = levels[level][setting];
        const [winningLevel, winningProp] = winner(levels, setting);
        const wins = winningLevel === level && winningProp === setting;
        const outcome = value === undefined ? undefined : wins ? "wins" : "loses";
        return (
          <div key={setting} className="setting" data-outcome={outcome}>
            <code>{setting}</code>
            <select
              className="input"
              aria-label={setting}
              value={String(value ?? "")}
              onChange={({ target }) => onChange({ [setting]: choices[target.selectedIndex - 1] })}
            >
              <option value="">not set</option>
              {choices.map(String).map((choice) => (
                <option key={choice}>{choice}</option>
              ))}
            </select>
            <small>{outcome}</small>
          </div>
        );
      })}
      {level === "nested" && (
        <label className="inline">
          <input
            type="checkbox"
            checked={!!levels.nested.reset}
            onChange={({ target }) => onChange({ reset: target.checked || undefined })}
          />
          <code>reset</code> <small className="muted">ignore the outer one</small>
        </label>
      )}
    </div>
  );
}
