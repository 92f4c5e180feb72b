declare const console: { warn(message: string): void };

const warned = /* @__PURE__ */ new Set<string>();

/** Prints a message once. Call it behind a `NODE_ENV` check, so that bundlers drop the text. */
export function warn(message: string): void {
  if (warned.has(message)) return;
  warned.add(message);
  console.warn(`[iconlayer] ${message}`);
}
