import { createIconSystem } from "@iconlayer/react";
import { libraries } from "@/generated/libraries";

export const icons = libraries.phosphor;

/** A system with some of everything, as a team's would have. */
export const shop = createIconSystem({
  icons,
  aliases: { trash: "delete", heart: "favorite", bell: "notifications" },
  variants: { subtle: "thin" },
  sizes: { xs: { size: 12, weight: "bold" }, hero: { size: 48, weight: "light" } },
  strict: true,
  colors: { brand: "var(--accent)", positive: "var(--success)", critical: "var(--danger)" },
});

/** These stay beside the stories, so that no app ships them. */
export const notes = {
  home: { usage: "Leads to the shop's front page.", keywords: ["start", "front"] },
  delete: {
    usage: "Removes something for good. To dismiss, use close.",
    keywords: ["remove", "bin"],
  },
  close: { usage: "Dismisses a dialog or a message. Nothing is lost.", keywords: ["cancel"] },
  back: { usage: "Returns to the screen before.", keywords: ["previous", "return"] },
};
