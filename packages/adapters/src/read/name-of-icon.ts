/** Minifiers leave shorter names than this, and some wrappers give every icon the same one. */
const TELLING_NAME = /^(?!Component$|ForwardRef)[A-Z]\w\w/;

/** What an icon's library calls it, if the value tells: a component, a library's data or a glyph. */
export function nameOfIcon(source: unknown): string | undefined {
  // React's client references throw when a property that they lack is read.
  const own = (key: string) =>
    Object.hasOwn(Object(source), key) ? Object(source)[key] : undefined;
  // `memo` keeps what it wraps as `type`, and `forwardRef` as `render`.
  const inner = own("iconlayerGlyph") ?? own("type") ?? own("render");
  const name = own("name");
  return (
    own("displayName") ??
    own("iconName") ??
    (inner && nameOfIcon(inner)) ??
    (own("iconlayer") || TELLING_NAME.test(name) ? name : undefined)
  );
}
