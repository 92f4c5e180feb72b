const NAMED: Record<string, string> = {
  black: "#000",
  white: "#fff",
  red: "#f00",
  lime: "#0f0",
  blue: "#00f",
  green: "#008000",
  gray: "#808080",
  grey: "#808080",
  transparent: "#0000",
};

/** A colour as a key that all its spellings share, and its alpha. */
export function readColor(value: string): [key: string, alpha: number] {
  value = value.split("!")[0]!.trim().toLowerCase();
  if (Object.hasOwn(NAMED, value)) value = NAMED[value]!;
  let channels: number[];
  if (/^#[\da-f]+$/.test(value)) {
    const digits = value.match(value.length > 5 ? /\w\w/g : /\w/g)!;
    channels = digits.map((pair, index) => +`0x${pair.padEnd(2, pair)}` / (index > 2 ? 255 : 1));
  } else if (/^(rgb|hsl)a?\(([-\d\s.,%/]|deg){1,80}\)$/.test(value)) {
    const isRgb = value[0] === "r";
    channels = (value.match(/[-\d.]+%?/g) ?? []).map(
      (part, index) =>
        parseFloat(part) *
        (part.endsWith("%") && (isRgb || index > 2) ? (index > 2 ? 0.01 : 2.55) : 1),
    );
    if (!isRgb) {
      const [hue, saturation, lightness] = channels as [number, number, number];
      [0, 8, 4].forEach((offset, index) => {
        const sector = (offset + hue / 30 + 12) % 12;
        const swing = Math.max(-1, Math.min(sector - 3, 9 - sector, 1));
        channels[index] =
          2.55 * (lightness - (saturation / 100) * Math.min(lightness, 100 - lightness) * swing);
      });
    }
  } else return [value, 1];
  // 50% of 255 falls just short of 127.5 in binary.
  return [
    channels
      .slice(0, 3)
      .map((channel) => Math.round(channel + 1e-9))
      .join(),
    channels[3] ?? 1,
  ];
}
