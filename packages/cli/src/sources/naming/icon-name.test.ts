import { expect, test } from "vitest";
import { splitName, toIdentifier } from "./icon-name.js";

test.each([
  ["3d", "3d", "Icon3d"],
  ["class", "class", "Class"],
  ["Icône flèche", "icone-fleche", "IconeFleche"],
  ["Icône flèche".normalize("NFD"), "icone-fleche", "IconeFleche"],
  ["XMLFile", "xml-file", "XmlFile"],
  ["grid 1 2", "grid-1-2", "Grid1_2"],
  ["c++", "c-plus-plus", "CPlusPlus"],
  ["c#", "c-sharp", "CSharp"],
  ["мой", "мой", "Мой"],
  ["ガイド", "ガイド", "ガイド"],
  ["❤️", "u2764", "U2764"],
  ["!", "u21", "U21"],
  ["__proto__", "proto", "Proto"],
])("the file name %s is the icon %s and the export %s", (stem, name, identifier) => {
  expect(splitName(stem).join("-")).toBe(name);
  expect(toIdentifier(name)).toBe(identifier);
});

test("every character gives an export that JavaScript accepts", () => {
  const invalid = [];
  for (let code = 0x21; code < 0x20000; code++) {
    const letter = String.fromCodePoint(code);
    const identifier = toIdentifier(splitName(`${letter} a${letter}`).join("-"));
    if (!/^(?![a-z])\p{ID_Start}\p{ID_Continue}*$/u.test(identifier)) invalid.push(code);
  }
  expect(invalid).toEqual([]);
});
