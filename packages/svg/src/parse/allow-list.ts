// Patterns, because they are half the size of the lists of names that they stand for.
// allow-list.test.ts spells the names out.

export const ELEMENT =
  /^(svg|g|a|defs|symbol|use|switch|path|rect|circle|ellipse|(poly)?line|polygon|image|text(Path)?|tspan|title|desc|style|(linear|radial)Gradient|stop|pattern|clipPath|mask|marker|filter|fe[A-Z][A-Za-z]+|animate(Motion|Transform)?|set|mpath)$/;

/** CSS properties that are attributes too, and that React 18 and 19 both know as such. */
export const PRESENTATION =
  /^(fill(-opacity|-rule)?|stroke(-(opacity|width|linecap|linejoin|miterlimit|dasharray|dashoffset))?|(stop|flood)-(color|opacity)|(lighting-)?color|color-interpolation(-filters)?|opacity|clip-(path|rule)|mask|filter|marker-(start|mid|end)|display|visibility|overflow|paint-order|vector-effect|(shape|text|image)-rendering|font-(family|size|style|weight|variant|stretch)|text-(anchor|decoration)|(letter|word)-spacing|(dominant|alignment)-baseline|baseline-shift|writing-mode|direction)$/;

/** The other CSS properties. None of them takes the icon out of the page's flow. */
export const PROPERTY =
  /^((animation|transition|transform|font|text|offset|mask|marker|-)(-[\w-]+)?|background(-color)?|mix-blend-mode|isolation|white-space|line-height|rotate|scale|translate|[cr]?[xy]|[dr]|width|height)$/;

/** The other attributes: structure, geometry, paint servers, text, animation and filters. */
export const ATTRIBUTE =
  /^(id|class|style|href|role|aria-(label|labelledby|describedby|hidden)|xml:space|systemLanguage|requiredExtensions|viewBox|preserveAspectRatio|[cdfr]?[xy]|[xy][12]|[dz]|f?r|width|height|points|(path|text)Length|transform|(gradient|pattern)Transform|(gradient|clipPath|marker|filter|primitive|(mask|pattern)(Content)?)Units|offset|spreadMethod|marker(Width|Height)|(ref|target)[XY]|orient|rotate|startOffset|lengthAdjust|attributeName|begin|end|dur|min|max|restart|repeat(Count|Dur)|calcMode|values|key(Times|Splines|Points)|from|to|by|additive|accumulate|path|type|in2?|result|mode|operator|k[1-4]|stdDeviation|edgeMode|radius|scale|[xy]ChannelSelector|baseFrequency|numOctaves|seed|stitchTiles|tableValues|slope|intercept|amplitude|exponent|order|kernelMatrix|divisor|bias|preserveAlpha|surfaceScale|(diffuse|specular)Constant|specularExponent|azimuth|elevation|pointsAt[XYZ]|limitingConeAngle)$/;

/** Editors' notes, which draw nothing, so leaving them out is not worth a report. */
export const INERT = /:|^(xmlns|version|baseProfile|metadata|enable-background|data-|-ink|solid-)/;
