import { writeProject } from "@iconlayer/test-kit/project";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { DiskCache } from "./disk-cache.js";

function filledCache() {
  const cache = new DiskCache(join(writeProject({}, []), "cache"), "1");
  cache.write(["heart"], { d: "M0 0" });
  return { cache, file: join(cache.folder, readdirSync(cache.folder)[0]) };
}

test("a value is there for another reader of the same version", () => {
  const { cache } = filledCache();
  expect(new DiskCache(cache.folder, "1").remember(["heart"], () => "anew")).toEqual({ d: "M0 0" });
  expect(new DiskCache(cache.folder, "2").remember(["heart"], () => "anew")).toBe("anew");
  expect(readdirSync(cache.folder)).toHaveLength(1);
});

test.each([
  ["emptied", () => ""],
  ["cut short", (text) => text.slice(0, -3)],
  ["changed into other JSON", (text) => text.replace("M0", "M9")],
  ["without its checksum", (text) => text.split("\n")[1]],
])("an entry that is %s is computed again, and mended", (_, damage) => {
  const { cache, file } = filledCache();
  writeFileSync(file, damage(readFileSync(file, "utf8")));
  expect(cache.remember(["heart"], () => "anew")).toBe("anew");
  expect(cache.read(["heart"])).toBe("anew");
});

test("works on when its folder is deleted, or cannot be made", () => {
  const { cache } = filledCache();
  rmSync(cache.folder, { recursive: true });
  expect(cache.remember(["heart"], () => "anew")).toBe("anew");
  rmSync(cache.folder, { recursive: true });
  writeFileSync(cache.folder, "a file");
  expect(cache.remember(["heart"], () => "once more")).toBe("once more");
});
