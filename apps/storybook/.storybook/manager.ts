import { GLOBALS_UPDATED, SET_GLOBALS, UPDATE_GLOBALS } from "storybook/internal/core-events";
import { addons } from "storybook/manager-api";
import { themeFor, themes } from "./themes.ts";

addons.setConfig({ theme: themes.light });

addons.register("iconlayer/theme", (api) => {
  const follow = ({ globals }: { globals: Record<string, unknown> }): void =>
    api.setOptions({ theme: themeFor(globals.theme) });
  api.on(SET_GLOBALS, follow);
  api.on(GLOBALS_UPDATED, follow);
});

// A docs page scrolls to the heading in the address whenever its theme changes, however far the
// reader has gone since.
addons.register("iconlayer/place", (api) => {
  api.on(UPDATE_GLOBALS, () => {
    if (location.hash) api.navigateUrl(location.search, { replace: true });
  });
});
