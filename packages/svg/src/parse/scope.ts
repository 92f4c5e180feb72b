/* eslint-disable no-control-regex -- SCOPE is a control character. */
import { SCOPE } from "@iconlayer/core/internal";

/**
 * An id, class or keyframes name, in characters that no kind of reference has to escape. A
 * reference is scoped whether or not the file has that id: it must not find one in the page.
 */
export function scopeName(name: string): string {
  try {
    name = decodeURIComponent(name);
  } catch {
    // The percent sign is part of the name.
  }
  return SCOPE + name.trim().replace(/\W/g, (character) => `_${character.charCodeAt(0)}`);
}

const LOCAL_URL = /url\(\s*("#[^"]*"\s*|'#[^']*'\s*|#[^()]*)\)/gi;

/** What can name a file, and the escapes that could spell it. */
const EXTERNAL = /\\|(url|src|image|-set|attr)\((?!#\x01)/i;

/** Scopes the `url()`s in a value. Empty if the value could reach outside the file. */
export function scopeUrls(value: string): string {
  value = value.replace(
    LOCAL_URL,
    (_, id: string) => `url(#${scopeName(id.replace(/["'#]/g, ""))})`,
  );
  return EXTERNAL.test(value) ? "" : value;
}
