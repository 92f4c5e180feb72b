import { createIconSystem } from "@iconlayer/react";
import { libraries } from "@/generated/libraries";

export const icons = libraries.phosphor;

/** A system with some of everything, as a team's would have. */
export const shop = createIconSystem({
  icons,
  aliases: { trash: "delete", heart: "favorite", bell: "notifications" },
  variants: { subtle: "thin" },
  sizes: { hero: 48 },
  colors: { brand: "var(--accent)", positive: "var(--success)", critical: "var(--danger)" },
});
