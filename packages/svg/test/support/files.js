import { readdirSync, readFileSync } from "node:fs";
import { parseSvg } from "../../src/index.ts";

export const NS = 'xmlns="http://www.w3.org/2000/svg"';
export const XLINK = 'xmlns:xlink="http://www.w3.org/1999/xlink"';

export const svg = (body, attributes = 'viewBox="0 0 24 24"') =>
  `<svg ${NS} ${XLINK} ${attributes}>${body}</svg>`;

/** The name and the bytes of each file in a folder of fixtures. */
export function fixtures(name) {
  const folder = new URL(`../fixtures/${name}/`, import.meta.url);
  return readdirSync(folder).map((file) => [file, readFileSync(new URL(file, folder))]);
}

/** A file's drawing, with `§` for the mark that scopes a name. */
export function drawingOf(file, options) {
  const [drawing] = Object.values(parseSvg(file, options).weights);
  return JSON.parse(JSON.stringify(drawing).replaceAll("\\u0001", "§"));
}

export const shapesOf = (body, options) =>
  drawingOf(svg(body), { color: "keep", ...options }).slice(2);

export function errorOf(file) {
  try {
    parseSvg(file);
  } catch (error) {
    return error;
  }
  throw new Error("The file was accepted.");
}
