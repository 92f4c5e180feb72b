import { Icon, IconProvider, iconWeights, useIconTheme } from "@iconlayer/react";
import { Block, CodeBlock, useUrlState } from "@iconlayer/storybook/internal";
import type { ReactElement } from "react";
import { libraries } from "@/generated/libraries";
import type { Library } from "../../kit/library";
import { LevelEditor } from "./level-editor";
import { readLevel, writeLevel } from "./level-text";
import { LEVEL_TITLES, printLevels, START, winner, type Level, type Levels } from "./levels";

const START_TEXT = {
  outer: writeLevel(START.outer),
  nested: writeLevel(START.nested),
  props: writeLevel(START.props),
  selected: "",
};

/** The values come from the runtime itself; only the credit for each is worked out here. */
function Outcome({ levels, isSelected }: { levels: Levels; isSelected: boolean }): ReactElement {
  const { weight: resting, states, size, color, mirrored } = useIconTheme();
  const selectedVariant = isSelected && states?.selected;
  const weight = selectedVariant ? iconWeights[selectedVariant] : resting;
  const values = { weight, states: states?.selected || "none", size, color, mirrored };

  function creditFor(setting: keyof typeof values): string {
    if (setting !== "weight" || !selectedVariant)
      return LEVEL_TITLES[winner(levels, setting).level];
    return `${creditFor("states")}, while selected`;
  }

  return (
    <dl className="card outcome">
      {(["weight", "states", "size", "color", "mirrored"] as const).map((setting) => (
        <div key={setting} data-testid={setting}>
          <dt className="muted">{setting}</dt>
          <dd>
            <strong>{String(values[setting])}</strong>
          </dd>
          <dd className="accent">{creditFor(setting)}</dd>
        </div>
      ))}
    </dl>
  );
}

export function ThemePlayground({ library }: { library: Library }): ReactElement {
  const [text, changeText] = useUrlState("levels", START_TEXT);
  const outer = readLevel(text.outer);
  const nested = readLevel(text.nested);
  const props = readLevel(text.props);
  const levels = { outer, nested, props };
  const isSelected = text.selected === "true";
  const icon = libraries[library].report;
  const editor = (level: keyof Levels) => ({
    levels,
    level,
    isSelected,
    onPress: () => changeText({ selected: isSelected ? "" : "true" }),
    onChange: (change: Level) =>
      changeText({ [level]: writeLevel({ ...levels[level], ...change }) }),
  });

  return (
    <div className="stack unframed">
      <div className="columns">
        <IconProvider {...outer}>
          <LevelEditor {...editor("outer")}>
            <Icon icon={icon} />
          </LevelEditor>
          <IconProvider {...nested}>
            <LevelEditor {...editor("nested")}>
              <Icon icon={icon} />
            </LevelEditor>
            <LevelEditor {...editor("props")}>
              <Icon icon={icon} {...props} />
            </LevelEditor>
            <IconProvider {...props}>
              <Outcome levels={levels} isSelected={isSelected} />
            </IconProvider>
          </IconProvider>
        </IconProvider>
      </div>
      <Block>
        <CodeBlock title="Code" code={printLevels(levels, library, isSelected)} />
      </Block>
    </div>
  );
}
