import type { ReactElement, ReactNode } from "react";
import {
  CHOICES,
  labelOf,
  LEVEL_TITLES,
  winner,
  type Level,
  type Levels,
  type Setting,
} from "./levels";

interface Props {
  levels: Levels;
  level: keyof Levels;
  isSelected: boolean;
  onPress(): void;
  onChange(change: Level): void;
  /** An icon as it looks at this level. */
  children: ReactNode;
}

function outcomeOf(levels: Levels, level: keyof Levels, setting: Setting): string | undefined {
  if (levels[level][setting] === undefined) return undefined;
  const won = winner(levels, setting);
  return won.level === level && won.prop === setting ? "wins" : "loses";
}

export function LevelEditor(props: Props): ReactElement {
  const { levels, level, isSelected, onPress, onChange, children } = props;
  return (
    <div className="card level" role="group" aria-label={LEVEL_TITLES[level]}>
      <strong>{LEVEL_TITLES[level]}</strong>
      <button className="level-preview" aria-pressed={isSelected} onClick={onPress}>
        {children}
        <small>{isSelected ? "Selected" : "Press to select"}</small>
      </button>
      {(Object.keys(CHOICES) as Setting[]).map((setting) => {
        const choices: Level[Setting][] = CHOICES[setting];
        const outcome = outcomeOf(levels, level, setting);
        return (
          <div key={setting} className="setting" data-outcome={outcome}>
            <code>{setting}</code>
            <select
              className="input"
              aria-label={setting}
              value={labelOf(levels[level][setting])}
              onChange={({ target }) => onChange({ [setting]: choices[target.selectedIndex - 1] })}
            >
              <option value="">not set</option>
              {choices.map(labelOf).map((choice) => (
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
