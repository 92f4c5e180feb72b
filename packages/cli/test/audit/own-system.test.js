import { expect, test } from "vitest";
import { expectMarked } from "./audit-project.js";

test("a control is reported once, where it can be named", async () => {
  await expectMarked(
    {
      "ui.tsx": `import { X } from "lucide-react";
export const Close = () => <button><X /></button>; // unnamed-control
export const Dismiss = (props) => <button {...props}><X /></button>;
export const Pick = ({ icon: Glyph }) => <button><Glyph /></button>; // unnamed-control
export const Action = ({ icon: Glyph, label }) => <button aria-label={label}><Glyph /></button>;
export const Press = ({ children, ...rest }) => <div role="button" {...rest}>{children}</div>;
export const Frame = ({ children }) => <div>{children}</div>;
export function Wrapped({ label }) {
  let content = <X />;
  if (wide) content = <span>{content}</span>;
  return <button aria-label={label}>{content}</button>;
}
export const Cross = () => <X />;
export const Remove = ({ onClick }) => <X onClick={onClick} />; // unnamed-control`,
      "barrel.ts": 'export * from "./ui";',
      "plain.tsx": `import { Close, Cross, Dismiss, Frame, Remove, Wrapped } from "./barrel";
<Close />;
<Wrapped />; // unnamed-control
<Wrapped label="Close" />;
<Remove onClick={remove} />;
<Dismiss />; // unnamed-control
<Dismiss aria-label="Dismiss" />;
<button><Cross /></button>; // unnamed-control
<Frame>{
  <Dismiss /> // unnamed-control
}</Frame>;`,
      "given.tsx": `import { Sun } from "lucide-react";
import { Action, Pick, Press } from "./ui";
<Pick icon={Sun} />;
<Action icon={Sun} />; // unnamed-control
<Action icon={Sun} label="Light" />;
<Press><Sun /></Press>; // unnamed-control
<Press aria-label="Light"><Sun /></Press>;`,
    },
    "unnamed-control",
  );
});

test("tokens that a provider declares, a strict system, and an app with no system", async () => {
  await expectMarked(
    {
      "package.json": '{ "workspaces": ["*"] }',
      "shop/package.json": "{}",
      "shop/icons.ts": `import { createIconSystem } from "@iconlayer/react/lite";
import { Star } from "lucide-react";
export const { Icon } = createIconSystem({ icons: { star: Star }, colors: { gold: "#fc0" }, strict: true });`,
      "shop/page.tsx": `import { Icon as Plain } from "@iconlayer/react";
import { Star } from "lucide-react";
import { Icon } from "./icons";
<Icon name="star" color="red" />; // unknown-token
<Icon name="star" color="gold" badgeColor="currentColor" />;
<Plain icon={Star} color="red" />; // outside-system`,
      "blog/package.json": "{}",
      "blog/page.tsx": `import { Icon, IconProvider } from "@iconlayer/react";
import { Star } from "lucide-react";
const Theme = (props) => <IconProvider {...props} />;
<Theme sizes={{ huge: 96 }}><Icon icon={Star} size="huge" /></Theme>;
<Icon icon={Star} size="hueg" />; // unknown-token`,
    },
    "unknown-token",
    "outside-system",
  );
});

test("text direction, at the name's line", async () => {
  await expectMarked(
    {
      "icons.tsx": `import { createIconSystem, defineIcon } from "@iconlayer/react";
import { ChevronRightIcon } from "@heroicons/react/24/outline";
import { ClockIcon } from "@phosphor-icons/react/ssr";
import { IconLogout } from "@tabler/icons-react";
import { ArrowLeft, ArrowRight, CheckIcon, Search, Undo } from "lucide-react";
export const { Icon } = createIconSystem({
  icons: {
    back: ArrowLeft, // text-direction
    next: ChevronRightIcon, // text-direction
    leave: defineIcon(IconLogout), // text-direction
    done: CheckIcon, // text-direction
    time: defineIcon(ClockIcon, { directional: true }), // text-direction
    forward: ArrowRight,
    undo: defineIcon(Undo, { directional: true }),
    "pan-left": ArrowLeft,
    search: Search,
    find: Search,
  },
  directional: [
    "done",
    "forward",
    "find",
    "nxet", // unknown-name
  ],
});
<Icon icon={CheckIcon} directional />; // text-direction
<Icon icon={ArrowLeft} directional />;`,
    },
    "text-direction",
    "unknown-name",
  );
});

test("the client Icon, rendered to a string on a server", async () => {
  const icon = (entry, mark = "") => `import { Icon } from "@iconlayer/react${entry}";
import { Star } from "lucide-react";
export const Mark = () => <Icon icon={Star} />;${mark}`;
  const found = " // server-render";
  const { messages } = await expectMarked(
    {
      "package.json": '{ "dependencies": { "next": "16", "react": "19" } }',
      "marks/mail.tsx": icon("", found),
      "marks/sent.tsx": icon("/lite", found),
      "marks/image.tsx": icon("", found),
      "marks/static.tsx": icon("/static"),
      "marks/page.tsx": icon(""),
      "marks/pin.tsx": icon(""),
      "marks/index.ts": ["Mail", "Sent", "Image", "Static", "Page", "Pin"]
        .map((name) => `export { Mark as ${name} } from "./${name.toLowerCase()}";`)
        .join("\n"),
      "lib/send.tsx": `import { render } from "@react-email/components";
import { Mail, Static } from "../marks";
const Letter = () => <p><Mail /><Static /></p>;
export function send() {
  const letter = <Letter />;
  return render(letter);
}`,
      "app/api/route.ts": 'export { send as POST } from "../../lib/send";',
      "app/action.ts": `"use server";
import { Resend } from "resend";
import { Sent } from "../marks";
export const act = () => new Resend().emails.send({ to, react: Sent() });`,
      "app/opengraph-image.tsx": `import { ImageResponse } from "next/og";
import { Image } from "../marks";
export default () => new ImageResponse(<Image />);`,
      "app/map.tsx": `"use client";
import { renderToStaticMarkup } from "react-dom/server";
import { Pin } from "../marks";
export const Map = () => renderToStaticMarkup(<Pin />);`,
      "app/page.tsx": `import { Page } from "../marks";
import { Map } from "./map";
export default () => [<Page />, <Map />];`,
    },
    "server-render",
  );
  expect(messages("server-render")[1]).toMatch(/lib\/send\.tsx:6.*"@iconlayer\/react\/static"/);
});
