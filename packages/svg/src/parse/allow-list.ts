// Patterns, because they are half the size of the lists of names that they stand for.
// allow-list.test.js spells the names out.

export const ELEMENT =
  /^(svg|[ag]|defs|symbol|use|switch|m?path|rect|circle|ellipse|(poly)?line|polygon|image|text(Path)?|tspan|title|desc|style|(linear|radial)Gradient|stop|pattern|clipPath|mask|marker|filter|fe[A-Z]\w+|animate(Motion|Transform)?|set)$/;

/** CSS properties that are attributes too, and that React 18 and 19 both know as such. */
export const PRESENTATION =
  /^((fill|stroke|stop|flood|lighting|clip)(-(color|opacity|rule|path|width|line(cap|join)|miterlimit|dash(array|offset)))?|color(-interpolation(-filters)?)?|opacity|mask|filter|marker-(start|mid|end)|display|visibility|overflow|paint-order|vector-effect|[a-z]+-(rendering|spacing|baseline|anchor)|font-(family|size|style|weight)|writing-mode)$/;

/** The other CSS properties. None of them takes the icon out of the page's flow. */
export const PROPERTY =
  /^((animation|transition|transform|font|text|baseline|mask|marker|-)(-.+)?|background(-color)?|mix-blend-mode|isolation|white-space|rotate|scale|translate|[cdfr]?[xy]|[dr]|width|height)$/;

/** The other attributes. Those in camel case go by their last word, as in `maskContentUnits`. */
export const ATTRIBUTE =
  /^(id|class|style|media|href|role|aria-(label|hidden|\w+edby)|xml:space|[cdfr]?[xy]|[xyk]\d|[dz]|f?r|width|height|points|transform|offset|orient|rotate|begin|end|dur|values|from|to|by|additive|accumulate|path|type|in2?|result|mode|operator|radius|scale|seed|slope|intercept|order|bias|amplitude|exponent|restart|divisor|azimuth|elevation|(?!on)[a-z][a-zA-Z]+(Box|Ratio|Language|Units|Transform|Length|Method|Width|Height|[XYZ]|Offset|Count|Mode|Times|Splines|Points|Deviation|Selector|Frequency|Octaves|Values|Matrix|Scale|Constant|Exponent|Tiles|Alpha|Angle|Adjust|Dur)|attributeName)$/;
