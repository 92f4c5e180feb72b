import { SCOPE } from "@iconlayer/core/internal";
import type { Job } from "./job.js";

/** An id, class or keyframes name, in characters that no kind of reference has to escape. */
export const scopeName = (name: string): string =>
  SCOPE + name.replace(/\W/g, (character) => `_${character.charCodeAt(0)}`);

/** Scopes a reference, whether or not the file has that id: it must not find one in the page. */
export function scopeReference(id: string, job: Job): string {
  try {
    id = decodeURIComponent(id);
  } catch {
    // The percent sign is part of the id.
  }
  id = scopeName(id.trim());
  job.used.add(id);
  return id;
}

const LOCAL_URL = /url\(\s*(?:"#([^"]*)"\s*|'#([^']*)'\s*|#([^()]*))\)/gi;

/** What can name a file, and the escapes that could spell it. */
// eslint-disable-next-line no-control-regex -- The character is SCOPE.
const EXTERNAL = /\\|(url|src|image|image-set|attr|expression)\((?!#\x01)/i;

/** Scopes the `url()`s in a value. Undefined if the value could reach outside the file. */
export function scopeUrls(value: string, job: Job): string | undefined {
  value = value.replace(
    LOCAL_URL,
    (_, double?: string, single?: string, bare?: string) =>
      `url(#${scopeReference(double ?? single ?? bare!, job)})`,
  );
  return EXTERNAL.test(value) ? undefined : value;
}
