import { expect, test } from "vitest";
import { expectMarked } from "./audit-project.js";

test("direct use and raw weights are advice", async () => {
  const report = await expectMarked(
    {
      "a.tsx": `import { Icon, IconProvider } from "@iconlayer/react";
import { HeartIcon } from "@phosphor-icons/react";
<HeartIcon weight="thin"></HeartIcon>; // direct-render
<Icon icon={HeartIcon} weight="fill" />; // raw-weight
<IconProvider weight={"bold"} />; // raw-weight
<Icon icon={HeartIcon} weight={chosen} variant="active" />;
<Text weight="bold" />;`,
    },
    "direct-render",
    "raw-weight",
  );
  expect([report.code, report.summary.advice]).toEqual([0, 3]);
});

test("an icon that is passed around is found where it is drawn", async () => {
  const { messages } = await expectMarked(
    {
      "links.ts": `import { House } from "lucide-react";
export const links = [{ icon: House }];
export const marks = { home: House };`,
      "card.tsx": `export const Card = ({ icon: Glyph }) => <Glyph />; // direct-render
export const Box = ({ as: Tag }) => <Tag />;`,
      "typed.tsx": `import type { LucideIcon } from "lucide-react";
export const Row = (props: { icon: LucideIcon }) => <props.icon />; // direct-render`,
      "page.tsx": `import { Icon } from "@iconlayer/react";
import { Moon, Sun } from "lucide-react";
import { createContext, createElement } from "react";
import { Box, Card } from "./card";
import { links, marks } from "./links";
links.map((item) => <item.icon />); // direct-render
<marks.home />; // direct-render
createElement(marks[name]); // direct-render
export function Page({ on }) {
  const Glyph = on ? Sun : Moon;
  return <Glyph />; // direct-render
}
links.map((item) => <Icon icon={item.icon} />);
[{ page: Page }].map((route) => <route.page />);
const Theme = createContext();
<Theme.Provider><Card icon={Sun} /><Box as="p" /></Theme.Provider>;`,
    },
    "direct-render",
  );
  expect(messages("direct-render")[1]).toMatch(/such as House.*<Icon icon={item.icon} \/>/);
});

test("a list that is stored in itself does not keep the search going", async () => {
  const stores = [..."abcdefghijkl"].map((key) => `list.${key} = list;`).join(" ");
  await expectMarked(
    {
      "a.tsx": `import { House } from "lucide-react";
const keep = (list) => { ${stores} };
const links = [{ icon: House }];
keep(links);
links.map((item) => <item.icon />); // direct-render`,
    },
    "direct-render",
  );
});
