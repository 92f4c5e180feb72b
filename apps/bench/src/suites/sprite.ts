import { measureSpriteGrid, SPRITE_HTML_BUDGET as max } from "../cli/sprite-grid.js";
import type { Row } from "../row.js";

const kilobytes = (...sizes: number[]): string =>
  sizes.map((size) => `${Math.round(size / 1000)} KB`).join(" and ");

export default async function measure(): Promise<Row[]> {
  const { sprite, inline, own, sheet } = await measureSpriteGrid();
  const ratio = (name: string, ours: number, theirs: number): Row => ({
    name,
    value: ours / theirs,
    note: kilobytes(ours, theirs),
  });
  return [
    { ...ratio("2,000 icons, HTML / Icon's inline HTML", sprite.bytes, inline.bytes), max },
    { ...ratio("2,000 icons, HTML / Phosphor's own HTML", sprite.bytes, own.bytes), max },
    ratio("the same, gzipped", sprite.gzipped, own.gzipped),
    ratio("the same with the sheet: a first visit", sprite.gzipped + sheet.gzipped, own.gzipped),
  ];
}
