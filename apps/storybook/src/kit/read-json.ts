/** An object from the URL, which anyone may have written. Anything else counts as an empty one. */
export function readJson(text: string): Record<string, unknown> {
  try {
    // A link must not be able to put markup into the page.
    const value: unknown = JSON.parse(text, (key, field: unknown) =>
      key === "dangerouslySetInnerHTML" ? undefined : field,
    );
    return typeof value === "object" ? { ...value } : {};
  } catch {
    return {};
  }
}
