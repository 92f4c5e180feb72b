import { measureSpriteGrid, SPRITE_HTML_BUDGET as max } from "../cli/sprite-grid.js";

const kilobytes = (...sizes) => sizes.map((size) => `${Math.round(size / 1000)} KB`).join(" and ");

export default async function measure() {
  const { sprite, inline, own, sheet } = await measureSpriteGrid();
  const ratio = (name, ours, theirs) => ({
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
