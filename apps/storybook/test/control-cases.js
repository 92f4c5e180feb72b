import { Playground as provider } from "../src/pages/components/icon-provider.stories.tsx";
import { Playground as icon } from "../src/pages/components/icon.stories.tsx";

const TOOLBARS = [
  { library: "phosphor", direction: "ltr" },
  { library: "tabler", direction: "rtl" },
];

const SETTINGS = [
  [icon, {}],
  [icon, { name: "back", size: 48, label: 'A "quoted" \\ {word} &amp;' }],
  [icon, { name: "back", directional: false, rotate: 0, mirrored: true, label: "" }],
  [icon, { states: { selected: "active", disabled: "inactive" } }],
  [icon, { badge: true, badgeColor: "red", slashed: true, identify: true }],
  [icon, { name: "done", badge: "done", spin: true }],
  [icon, { name: "back", badge: "add", identify: true }],
  [provider, { identify: true, sizes: { xl: { size: 48, strokeWidth: 1 } } }],
  [provider, {}],
  [provider, { dir: "ltr", colors: { "brand-1": "red" }, color: "brand-1", variant: undefined }],
  [provider, { states: { hover: "active" }, attr: { opacity: 0.5 } }],
  [provider, { reset: true }],
];

/** What the pages under Components draw and print for some values of their controls. */
export const CONTROL_CASES = TOOLBARS.flatMap((toolbar) =>
  SETTINGS.map(([story, changes]) => {
    const context = { globals: toolbar, args: { ...story.args, ...changes } };
    const code = story.parameters.docs.source.transform("", context);
    return { toolbar, args: changes, code, element: story.render(context.args, context) };
  }),
);
