type Code = "load-failed" | "not-found";

/** Why a lazy icon could not be drawn. `cause` holds what the `import()` rejected with. */
export class LazyIconError extends Error {
  override name = "LazyIconError";
  /** `"load-failed"` is worth a retry. `"not-found"` means that what loaded has no such icon. */
  readonly code: Code;
  /** The name that a group or a catalog was asked for. */
  readonly icon: string | undefined;

  constructor(code: Code, icon?: string, options?: ErrorOptions) {
    const subject = icon == null ? "Lazy icon" : `Icon "${icon}"`;
    super(`${subject}: ${code}`, options);
    this.code = code;
    this.icon = icon;
  }
}
