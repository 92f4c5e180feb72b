import { hash, randomUUID } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, unlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Safe in a file's name, also where names ignore case. */
export const digest = (text: string): string => hash("sha256", text).slice(0, 32);

/**
 * JSON values on disk, one to a file. A file appears whole or not at all, and carries a checksum, so
 * processes need no lock. Whatever goes wrong, a value is only missing: nothing here throws.
 */
export class DiskCache {
  constructor(
    readonly folder: string,
    /** Part of every key. */
    private readonly version: string,
  ) {}

  read<Value>(key: readonly unknown[]): Value | undefined {
    const name = digest(JSON.stringify(key));
    try {
      const bytes = readFileSync(join(this.folder, name));
      const lineEnd = bytes.indexOf("\n");
      const json = bytes.subarray(lineEnd + 1);
      const isWhole = bytes.toString("utf8", 0, lineEnd) === this.#checksum(name, json);
      return isWhole ? (JSON.parse(json.toString()) as Value) : undefined;
    } catch {
      return undefined;
    }
  }

  write(key: readonly unknown[], value: unknown): void {
    const name = digest(JSON.stringify(key));
    const json = JSON.stringify(value);
    const draft = join(this.folder, `${name}.${randomUUID()}`);
    try {
      mkdirSync(this.folder, { recursive: true });
      writeFileSync(draft, `${this.#checksum(name, json)}\n${json}`);
      renameSync(draft, join(this.folder, name));
    } catch {
      discard(draft);
    }
  }

  /** The stored value, or else the computed one, which is stored unless it is undefined. */
  remember<Value>(key: readonly unknown[], compute: () => Value): Value {
    const stored = this.read<Value>(key);
    if (stored !== undefined) return stored;
    const value = compute();
    if (value !== undefined) this.write(key, value);
    return value;
  }

  /** The version is here and not in the name, so that an upgrade replaces entries and adds none. */
  #checksum(name: string, json: string | Buffer): string {
    return digest(`${this.version}\n${name}\n${hash("sha256", json)}`);
  }
}

function discard(path: string): void {
  try {
    unlinkSync(path);
  } catch {
    // It was never written.
  }
}
