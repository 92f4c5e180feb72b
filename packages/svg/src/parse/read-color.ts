import type { Values } from "./svg-node.js";

/** A paint as a key that all its spellings share, and its alpha. */
export function readColor(names: Values, paint = "none"): [key: string, alpha: number] {
  const name = paint.toLowerCase().split("!")[0]!.trim();
  const value = `${names[name] ?? name}`;
  const isHex = value[0] === "#";
  const isHsl = /^hsl/.test(value);
  if (!/^(#|rgb|hsl)/.test(value)) return [value, 1];

  // Each from 0 to 1, except a hue, which is in degrees.
  const parts = value.match(isHex ? (/\w{6}/.test(value) ? /\w\w/g : /\w/g) : /[\d.]+%?/g) ?? [];
  const [a, b, c, alpha = 1] = parts.map((part, at) =>
    isHex
      ? parseInt(`0x${part}`) / (part[1] ? 255 : 15)
      : parseFloat(part) / (/%/.test(part) ? 100 : isHsl || at > 2 ? 1 : 255),
  ) as [number, number, number, number?];
  const channels = isHsl
    ? [0, 8, 4].map((sector) => {
        sector = (sector + a / 30) % 12;
        return c - b * Math.min(c, 1 - c) * Math.max(-1, Math.min(sector - 3, 9 - sector, 1));
      })
    : [a, b, c];
  return [channels.map((channel) => Math.round(channel * 255)).join(), alpha];
}
