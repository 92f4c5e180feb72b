import type { Meta, StoryObj } from "@storybook/react-vite";
import { doDont } from "../../kit/do-dont";
import { Icon } from "../../kit/icons";
import byMeaning from "./examples/by-meaning.tsx?example";
import stateIsAVariant from "./examples/state-is-a-variant.tsx?example";
import twoMeanings from "./examples/two-meanings.tsx?example";

export default { title: "Conventions/Naming", tags: ["!dev"] } satisfies Meta;

export const ByMeaning: StoryObj = {
  ...doDont(byMeaning, {
    do: "Name the action or the idea. It stays true when the picture changes.",
    dont: "Name the picture. In Arabic, arrow-left has to point right.",
    wrong: (
      <ul className="specimens">
        {(
          [
            ["delete", "trash-2"],
            ["settings", "cog"],
            ["back", "arrow-left"],
          ] as const
        ).map(([name, picture]) => (
          <li key={name}>
            <Icon name={name} size="xl" /> <code>{picture}</code>
          </li>
        ))}
      </ul>
    ),
  }),
};

export const StateIsAVariant: StoryObj = {
  ...doDont(stateIsAVariant, {
    do: "Keep one name, and say the state with a variant.",
    dont: "Put style or size in the name. Each icon becomes a dozen.",
    wrong: (
      <ul className="stack">
        <li className="inline">
          <Icon name="favorite" size="lg" /> <code>name="favorite-outline-24"</code>
        </li>
        <li className="inline">
          <Icon name="favorite" variant="active" size="lg" /> <code>name="favorite-filled-24"</code>
        </li>
      </ul>
    ),
  }),
};

export const TwoMeanings: StoryObj = { ...twoMeanings };
