import { Icon } from "@iconlayer/react";
import { Resvg } from "@resvg/resvg-js";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";

export const markup = (props) => renderToStaticMarkup(createElement(Icon, props));

/** The RGBA at a point of the 24-unit grid, and the ink that covers the picture, in square units. */
export function toPicture(data, size) {
  const alphas = Uint8Array.from({ length: size * size }, (_, index) => data[index * 4 + 3]);
  const pixelAt = (unit) => Math.floor((unit * size) / 24);
  return {
    alphas,
    ink: (alphas.reduce((sum, alpha) => sum + alpha, 0) / 255) * (24 / size) ** 2,
    at(x, y) {
      const start = (pixelAt(y) * size + pixelAt(x)) * 4;
      return [...data.subarray(start, start + 4)];
    },
  };
}

/** Draws markup with resvg, which knows plain SVG and nothing of the page. */
export function rasterise(svg, size) {
  const file = svg.includes("xmlns=")
    ? svg
    : svg.replace("<svg", '<svg xmlns="http://www.w3.org/2000/svg"');
  const options = { font: { loadSystemFonts: false }, fitTo: { mode: "width", value: size } };
  return toPicture(new Resvg(file, options).render().pixels, size);
}

export const draw = ({ size = 48, ...props }) => rasterise(markup({ size, ...props }), size);

/** The largest difference in alpha between two pictures. */
export const difference = (first, second) =>
  first.alphas.reduce((most, alpha, at) => Math.max(most, Math.abs(alpha - second.alphas[at])), 0);
