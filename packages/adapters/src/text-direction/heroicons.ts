import type { TextDirection } from "./text-direction.js";

export const heroiconsDirection: TextDirection = {
  flips: [
    /^(Arrow(Long|Small|Uturn)?|Chevron(Double)?)(Left|Right)$/,
    /^Arrow((Left|Right)Circle|Turn(Up|Down)(Left|Right))$/,
    /^Arrow(Left|Right)(Start|End)?OnRectangle$/,
    /^(ArrowTopRightOnSquare|PaperAirplane|Backspace|ListBullet)$/,
  ],
  never: [
    /^(Check(Badge|Circle)?|ShieldCheck|Clock)$/,
    /^(Play(Circle|Pause)?|Forward|Backward)$/,
    /^(H\d|Bold|Italic|Gif|AtSymbol|PercentBadge|Currency\w+|Globe(Americas|Asia\w+|Europe\w+))$/,
  ],
};
