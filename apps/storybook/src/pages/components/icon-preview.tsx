import { Icon, IconProvider, type IconBaseProps, type IconProviderProps } from "@iconlayer/react";
import { printProps } from "@iconlayer/storybook/internal";
import { useState, type ReactElement } from "react";
import { libraries } from "@/generated/libraries";
import type { IconName } from "../../kit/icons";
import { exportOf, type Library } from "../../kit/library";
import { indent, printComponent, printEach, printTag } from "../../kit/print-component";
import { printExample, SHEET_IMPORT } from "../../kit/print-example";

/** A control cannot hold an icon, so a badge is chosen by name. */
export type IconArgs = Omit<IconBaseProps, "badge"> & {
  name: IconName;
  badge?: boolean | IconName;
};

/** What the controls have asked for. `IconPreview` draws it, and `printPreview` gives its code. */
export interface Scene {
  provider: IconProviderProps;
  icons: IconArgs[];
}

const isName = (badge: IconArgs["badge"]): badge is IconName => typeof badge === "string";

/** `states` shows only inside a control, so the icons then go into buttons. */
function controlsFor({ provider, icons }: Scene): { toggle: boolean; disabled: boolean } {
  const states = provider.states ?? icons[0]?.states;
  return { toggle: Boolean(states), disabled: Boolean(states?.disabled) };
}

export function IconPreview({ scene, library }: { scene: Scene; library: Library }): ReactElement {
  const [pressed, setPressed] = useState(false);
  const { toggle, disabled } = controlsFor(scene);
  const icons = scene.icons.map(({ badge, ...props }) => (
    <Icon key={props.name} {...props} badge={isName(badge) ? libraries[library][badge] : badge} />
  ));
  return (
    <div className="row wide centered pinned">
      {/* The code takes these icons from a system, where `reset` does not reach them. */}
      <IconProvider {...scene.provider} icons={libraries[library]}>
        {toggle ? (
          <button className="button" aria-pressed={pressed} onClick={() => setPressed(!pressed)}>
            {icons} Press me
          </button>
        ) : (
          icons
        )}
        {disabled && (
          <button className="button" disabled>
            {icons} Disabled
          </button>
        )}
      </IconProvider>
    </div>
  );
}

function printIcon({ name, badge, ...props }: IconArgs, library: Library): string[] {
  const printed = isName(badge) ? ` badge={${exportOf(library, badge)}}` : printProps({ badge });
  return printTag("Icon", [...printEach({ name, ...props }), printed], "/>");
}

function printContent(scene: Scene, library: Library): string[] {
  const { toggle, disabled } = controlsFor(scene);
  const icons = scene.icons.flatMap((icon) => printIcon(icon, library));
  if (!toggle) return icons;
  const button = (props: string, text: string): string[] => [
    `<button className="button" ${props}>`,
    ...indent([...icons, text]),
    "</button>",
  ];
  return [
    ...button("aria-pressed={pressed} onClick={() => setPressed(!pressed)}", "Press me"),
    ...(disabled ? button("disabled", "Disabled") : []),
  ];
}

export function printPreview(scene: Scene, library: Library): string {
  const { toggle, disabled } = controlsFor(scene);
  const content = printContent(scene, library);
  const hasProvider = printProps(scene.provider) !== "" || scene.icons.length > 1;
  const opening = printTag("IconProvider", printEach(scene.provider), ">");
  const alone = disabled ? ["<>", ...indent(content), "</>"] : content;
  const lines = hasProvider ? [...opening, ...indent(content), "</IconProvider>"] : alone;
  const setup = toggle ? ["const [pressed, setPressed] = useState(false);"] : [];
  const source = {
    imports: toggle ? [SHEET_IMPORT, 'import { useState } from "react";'] : [],
    layer: [],
    system: hasProvider ? ["Icon", "IconProvider"] : ["Icon"],
    strings: scene.icons.map(({ name }) => name),
    imported: scene.icons.map(({ badge }) => badge).filter(isName),
    body: printComponent([], lines, setup).trim(),
  };
  return printExample(source, library);
}
