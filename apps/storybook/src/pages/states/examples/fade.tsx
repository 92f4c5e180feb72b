import "@iconlayer/react/styles.css";
import { useState } from "react";
import { Icon } from "../../../kit/icons";

export default function Fade() {
  const [isLiked, setIsLiked] = useState(false);
  return (
    <div className="row centered">
      <button className="button" aria-pressed={isLiked} onClick={() => setIsLiked(!isLiked)}>
        <Icon
          name="favorite"
          size="lg"
          states={{ selected: "active" }}
          style={{ "--icon-transition": "300ms" }}
        />
        Like
      </button>
    </div>
  );
}
