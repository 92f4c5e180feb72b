import { Block, CodeBlock, useUrlState } from "@iconlayer/storybook/internal";
import type { ReactElement } from "react";
import { Icon, IconProvider, type IconName } from "../../kit/icons";
import type { Library } from "../../kit/library";
import { LOOK, PRESETS, printCss, printTones, readTones, writeTones, type Tones } from "./tones";

const NAMES: IconName[] = [
  "notifications",
  "favorite",
  "rating",
  "cloud",
  "photo",
  "comment",
  "location",
  "private",
];

const COLORS = [
  ["color", "Outline"],
  ["secondaryColor", "Second tone"],
] as const;

export function DuotonePlayground({ library }: { library: Library }): ReactElement {
  const [text, changeText] = useUrlState("duotone", writeTones(PRESETS.Sunrise));
  const tones = readTones(text);
  const change = (part: Partial<Tones>): void => changeText(writeTones({ ...tones, ...part }));

  return (
    <div className="stack unframed">
      <div className="card duotone">
        <div className="duotone-sheet" data-testid="sheet">
          <IconProvider {...LOOK} {...tones}>
            {NAMES.map((name) => (
              <Icon key={name} name={name} />
            ))}
          </IconProvider>
        </div>
        <div className="stack">
          {COLORS.map(([prop, title]) => (
            <label key={prop} className="row">
              <input
                type="color"
                aria-label={title}
                value={tones[prop]}
                onChange={({ target }) => change({ [prop]: target.value })}
              />
              {title} <code className="muted end">{tones[prop]}</code>
            </label>
          ))}
          <label className="row">
            Opacity <code className="muted end">{tones.secondaryOpacity.toFixed(2)}</code>
            <input
              type="range"
              aria-label="Opacity"
              max={1}
              step={0.05}
              value={tones.secondaryOpacity}
              onChange={({ target }) => change({ secondaryOpacity: target.valueAsNumber })}
            />
          </label>
          <div className="presets" role="group" aria-label="Presets">
            {Object.entries(PRESETS).map(([name, preset]) => (
              <button
                key={name}
                className="button"
                aria-pressed={printCss(preset) === printCss(tones)}
                onClick={() => change(preset)}
              >
                <Icon name="rating" variant="featured" size="md" {...preset} /> {name}
              </button>
            ))}
          </div>
        </div>
      </div>
      <Block>
        <CodeBlock title="Props" code={printTones(tones, library)} />
      </Block>
      <Block>
        <CodeBlock title="CSS" code={printCss(tones)} />
      </Block>
    </div>
  );
}
