/** The markup of one icon in both weights. */
export interface Pair {
  regular: string;
  bold: string;
}

const isStroked = (body: string): boolean => /\sstroke="(?!none)/.test(body);

const countSubpaths = (body: string): number =>
  (body.match(/\sd="[^"]*"/g) ?? []).join("").match(/m/gi)?.length ?? 0;

/** A thicker outline keeps the strokes of the regular one, or else its inner edges. A solid shape has neither. */
function isSolid({ regular, bold }: Pair): boolean {
  if (isStroked(bold)) return false;
  return isStroked(regular) || countSubpaths(bold) < countSubpaths(regular);
}

/** Whether what a set calls bold is solid shapes, by most of its icons. */
export const isBoldSolid = (pairs: readonly Pair[]): boolean =>
  pairs.filter(isSolid).length > pairs.length / 2;
