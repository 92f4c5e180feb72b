/** An element's `style` as the browser has parsed it. A strict CSP lets a script copy this text. */
export function inlineStyle(element: Element & Partial<ElementCSSInlineStyle>): string {
  return element.style?.cssText ?? "";
}
