import type { ReactElement } from "react";

/**
 * A style sheet that comes with its component, so that a host sets up no CSS. React 19 moves it to
 * the head and keeps one for each name. React 18 leaves it in place, where it works as well.
 */
export function Styles({ name, css }: { name: string; css: string }): ReactElement {
  // As a child, the sheet would have its quotes, `&` and `>` escaped by React 18's server renderer.
  return (
    <style
      href={`iconlayer-${name}`}
      precedence="iconlayer"
      dangerouslySetInnerHTML={{ __html: css }}
    />
  );
}
