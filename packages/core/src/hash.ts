const FNV_OFFSET = 0x811c9dc5;
const FNV_PRIME = 0x1000193;

/** FNV-1a, as letters and digits. It tells drawings apart with no counter, so output is repeatable. */
export function hash(text: string): string {
  let value = FNV_OFFSET;
  for (let at = 0; at < text.length; at++) {
    value = Math.imul(value ^ text.charCodeAt(at), FNV_PRIME);
  }
  return (value >>> 0).toString(36);
}
