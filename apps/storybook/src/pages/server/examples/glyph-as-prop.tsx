import { Icon, defineIcon, type Glyph } from "@iconlayer/react";
import { BookmarkSimpleIcon, HeartIcon } from "@phosphor-icons/react/ssr";
import { useState } from "react";

// In Next.js this goes in a "use client" file. It imports no icon.
function Reaction({ icon, children }: { icon: Glyph; children: string }) {
  const [on, setOn] = useState(false);
  return (
    <button className="button" aria-pressed={on} onClick={() => setOn(!on)}>
      <Icon icon={icon} variant={on ? "active" : "default"} size="md" /> {children}
    </button>
  );
}

// There is no server here, so JSON stands in for the network.
const overTheWire = (glyph: Glyph): Glyph => JSON.parse(JSON.stringify(glyph));
const Like = overTheWire(defineIcon(HeartIcon));
const Save = overTheWire(defineIcon(BookmarkSimpleIcon));

export default function Post() {
  return (
    <div className="row centered">
      <Reaction icon={Like}>Like</Reaction>
      <Reaction icon={Save}>Save</Reaction>
    </div>
  );
}
