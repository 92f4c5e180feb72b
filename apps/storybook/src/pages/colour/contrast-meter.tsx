import { useEffect, useRef, useState, type ReactElement, type ReactNode } from "react";
import { colorOf } from "../../kit/drawing-of";

/** WCAG's relative luminance of a computed `rgb()` colour. */
function luminance(color: string): number {
  const [red = 0, green = 0, blue = 0] = (color.match(/[\d.]+/g) ?? []).map((channel) => {
    const value = Number(channel) / 255;
    return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** Measures the first icon inside against the toolbar that it sits on. */
export function ContrastMeter({ children }: { children: ReactNode }): ReactElement {
  const root = useRef<HTMLDivElement>(null);
  const [ratio, setRatio] = useState<number>();
  useEffect(() => {
    const toolbar = root.current!.querySelector(".toolbar")!;
    const pair = [colorOf(toolbar), getComputedStyle(toolbar).backgroundColor].map(luminance);
    setRatio((Math.max(...pair) + 0.05) / (Math.min(...pair) + 0.05));
  }, [children]);
  return (
    <div ref={root} className="stack" style={{ justifyItems: "center" }}>
      {children}
      <code className="muted">{ratio?.toFixed(1)}:1</code>
    </div>
  );
}
