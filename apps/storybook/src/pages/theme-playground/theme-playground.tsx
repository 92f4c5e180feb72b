import { Icon, IconProvider, useIconTheme } from "@iconlayer/react";
import { Block, CodeBlock } from "@iconlayer/storybook/internal";
import { useState, type ReactElement } from "react";
import { libraries } from "@/generated/libraries";
import type { Library } from "../../kit/library";
import { LevelEditor } from "./level-editor";
import { LEVEL_TITLES, printLevels, START, winner, type Level, type Levels } from "./levels";

/** The values come from the runtime itself; only the credit for each is worked out here. */
function Outcome({ levels }: { levels: Levels }): ReactElement {
  const { weight, states, size, color, mirrored } = useIconTheme();
  const values = { weight, states: states?.selected || "none", size, color, mirrored };
  return (
    <dl className="card outcome">
      {(["weight", "states", "size", "color", "mirrored"] as const).map((setting) => (
        <div key={setting} data-testid={setting}>
          <dt className="muted">{setting}</dt>
          <dd>
            <strong>{String(values[setting])}</strong>
          </dd>
          <dd className="accent">{LEVEL_TITLES[winner(levels, setting).level]}</dd>
        </div>
      ))}
    </dl>
  );
}

export function ThemePlayground({ library }: { library: Library }): ReactElement {
  const [levels, setLevels] = useState(START);
  const { outer, nested, props } = levels;
  const icon = libraries[library].report;
  const editor = (level: keyof Levels) => ({
    levels,
    level,
    onChange: (change: Level) => setLevels({ ...levels, [level]: { ...levels[level], ...change } }),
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
              <Icon icon={icon} {...props} label="The result" />
            </LevelEditor>
            <IconProvider {...props}>
              <Outcome levels={levels} />
            </IconProvider>
          </IconProvider>
        </IconProvider>
      </div>
      <Block>
        <CodeBlock title="Code" code={printLevels(levels, library)} />
      </Block>
    </div>
  );
}
