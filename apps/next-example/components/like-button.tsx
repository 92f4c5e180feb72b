"use client";

import type { Glyph } from "@iconlayer/react";
import { useState } from "react";
import { Icon } from "@/icons";

/** Gets its icon from the server as a prop, so the icon's library is not in this bundle. */
export function LikeButton({ icon, what, count }: { icon: Glyph; what: string; count: number }) {
  const [liked, setLiked] = useState(false);
  return (
    <button className="like" aria-pressed={liked} onClick={() => setLiked(!liked)}>
      <Icon
        icon={icon}
        variant={liked ? "active" : "default"}
        color={liked ? "like" : "muted"}
        label={`Like ${what}`}
      />
      {count + Number(liked)}
    </button>
  );
}
