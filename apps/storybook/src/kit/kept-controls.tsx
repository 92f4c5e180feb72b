import { useUrlState } from "@iconlayer/storybook/internal";
import { Controls, DocsContext, useOf } from "@storybook/addon-docs/blocks";
import type { Args, StoryObj } from "@storybook/react-vite";
import { useContext, useEffect, useEffectEvent, type ReactElement } from "react";
import { STORY_ARGS_UPDATED, UPDATE_STORY_ARGS } from "storybook/internal/core-events";
import { readJson } from "./read-json";

/** A story's controls, with their values in the URL. Storybook does that in a story's own view only. */
export function KeptControls({ of, urlKey }: { of: StoryObj; urlKey: string }): ReactElement {
  const { channel } = useContext(DocsContext);
  const { id, argTypes, initialArgs } = useOf(of, ["story"]).story;
  const [kept, keep] = useUrlState(urlKey, { args: "{}" });

  const restore = useEffectEvent(() => {
    const entries = Object.entries(readJson(kept.args)).flatMap(([name, value]) => {
      const { control, options } = argTypes[name] ?? {};
      const isOffered = control && (value === null || (options?.includes(value) ?? true));
      return isOffered ? [[name, value ?? undefined]] : [];
    });
    // Even an empty update helps: until one comes, the table shows no value for a mapped control.
    channel.emit(UPDATE_STORY_ARGS, { storyId: id, updatedArgs: Object.fromEntries(entries) });
  });

  const save = useEffectEvent(({ storyId, args }: { storyId: string; args: Args }) => {
    if (storyId !== id) return;
    const changed = Object.keys({ ...initialArgs, ...args })
      .filter((name) => args[name] !== initialArgs[name])
      // JSON has no word for a value that was cleared.
      .map((name) => [name, args[name] ?? null]);
    keep({ args: JSON.stringify(Object.fromEntries(changed)) });
  });

  useEffect(() => {
    restore();
    channel.on(STORY_ARGS_UPDATED, save);
    return () => channel.off(STORY_ARGS_UPDATED, save);
  }, [channel]);

  return <Controls of={of} />;
}
