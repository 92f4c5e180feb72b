type Code = "load-failed" | "not-found";

/** Why a lazy icon could not be drawn. `cause` holds what the `import()` rejected with. */
export class LazyIconError extends Error {
  override name = "LazyIconError";
  /** `"load-failed"` is worth a retry. `"not-found"` means that what loaded has no such icon. */
  declare readonly code: Code;
  /** The name that a group or a catalog was asked for. */
  declare readonly icon: string | undefined;

  constructor(code: Code, icon?: string, options?: ErrorOptions) {
    super(`${icon == null ? "Lazy icon" : `Icon "${icon}"`}: ${code}`, options);
    Object.assign(this, { code, icon });
  }
}
