/* eslint-disable no-control-regex -- SCOPE is a control character. */
import { SCOPE } from "@iconlayer/core/internal";

const LOCAL_URL = /url\(\s*("#[^"]*"\s*|'#[^']*'\s*|#[^()]*)\)/gi;

/** The CSS functions that can name a file, unless they hold a scoped id. */
const FILE_FUNCTION = /(url|src|image|-set|attr)\((?!#\x01)/i;

const SCOPED_REFERENCE = /#\x01\w*/g;

function decodeName(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    // The percent sign is part of the name.
    return name;
  }
}

/**
 * An id, class or keyframes name, in characters that no kind of reference has to escape. A
 * reference is scoped whether or not the file has that id: it must not find one in the page.
 */
export function scopeName(name: string): string {
  const escape = (character: string): string => `_${character.charCodeAt(0)}`;
  return SCOPE + decodeName(name).trim().replace(/\W/g, escape);
}

/** Scopes the `url()`s in a value. Undefined if the value could reach outside the file. */
export function scopeUrls(value: string): string | undefined {
  const scoped = value.replace(
    LOCAL_URL,
    (_, id: string) => `url(#${scopeName(id.replace(/["'#]/g, ""))})`,
  );
  // An escape could spell any function.
  return scoped.includes("\\") || FILE_FUNCTION.test(scoped) ? undefined : scoped;
}

/** Each `#id` that a scoped `href` or the `url()`s of a scoped value name. */
export const referencedIds = (value = ""): string[] => value.match(SCOPED_REFERENCE) ?? [];
