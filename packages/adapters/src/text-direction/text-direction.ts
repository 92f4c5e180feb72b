/**
 * Which icons of a library mirror in right-to-left text. Each pattern is tested against an icon's
 * name without the library's affixes and style. An icon that matches neither list depends on its
 * use, as a magnifying glass or a trend line does. The lists are model-labelled.
 */
export interface TextDirection {
  /** They point along the line of text, or show where it starts. */
  flips: readonly RegExp[];
  /** Ticks, clocks, media controls, letters, digits, logos, and what names a side of the page. */
  never: readonly RegExp[];
}
