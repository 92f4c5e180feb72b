export const svg = (content, attributes = 'viewBox="0 0 24 24"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${content}</svg>`;

/** A stroke icon as Figma saves it, with the stroke on the shape. */
export const stroked = (d, width = 2) =>
  svg(
    `<path d="${d}" stroke="#1C274C" stroke-width="${width}" stroke-linecap="round"/>`,
    'width="24" height="24" viewBox="0 0 24 24" fill="none"',
  );

export const add = stroked("M12 5V19M5 12H19");
export const addBold = stroked("M12 4V20M4 12H20", 3);
export const logo = svg(
  '<circle cx="9" cy="12" r="7" fill="#e11"/><path d="M12 5h9v14z" fill="#14c"/>',
);
export const duotone = svg('<path d="M3 3h18v18H3z" opacity=".2"/><path d="M8 8h8v8H8z"/>');

const stops = '<stop stop-color="#f00"/><stop offset="1" stop-color="#00f"/>';
const box = (attributes) => `<rect x="2" y="2" width="20" height="20" ${attributes}/>`;
const pen = 'viewBox="0 0 24 24" fill="none" stroke="#000" stroke-width="2"';

/** Files that an optimiser or a sprite could draw wrongly, each named for its one trap. */
export const traps = {
  dot: stroked("M12 6h0M12 12v6"),
  "closed-dot": stroked("M6 6zM18 18l0 0", 5),
  "dot-through-use": svg(
    '<defs><path id="a" d="M12 6h0"/></defs><use href="#a" stroke="#000" stroke-width="8" stroke-linecap="round"/>',
  ),
  "open-corner": svg('<path d="M4 4H20V20L4 4" stroke-width="4"/>', pen),
  overshoot: svg('<path d="M8 12C40 12 -10 12 14 12"/>', pen),
  "half-circle": svg('<path d="M2.00049 12A9.99951 9.99951 0 0 0 21.99951 12z"/>'),
  "tiny-scale": svg('<path transform="scale(10000)" d="M.00021 .00024H.00218L.00123 .00219z"/>'),
  "tiny-view-box": svg('<path d="M.0011 .0014H.0088L.0053 .0089z"/>', 'viewBox="0 0 .01 .01"'),
  "double-opacity": svg(`<g opacity=".5">${box('opacity=".5"')}</g>`),
  "scaled-stroke": svg('<path transform="scale(2)" d="M2 2 10 10" stroke-width="1"/>', pen),
  "two-widths": svg(
    '<g opacity=".8"><path d="M4 6h16"/><path d="M4 16h16" stroke-width="5"/></g>',
    pen,
  ),
  "zero-width": svg(
    '<path d="M4 4h16"/><circle cx="12" cy="14" r="4" fill="#000" stroke-width="0"/>',
    pen,
  ),
  "width-under-zero": svg('<g stroke-width="0"><path d="M4 12h16" stroke-width="3"/></g>', pen),
  gradient: svg(`<linearGradient id="a">${stops}</linearGradient>${box('fill="url(#a)"')}`),
  "gradient-in-percent": svg(
    `<linearGradient id="b">${stops}</linearGradient><radialGradient id="a" href="#b" gradientUnits="userSpaceOnUse"/>${box('fill="url(#a)"')}`,
  ),
  "gradient-on-root": svg(
    `<linearGradient id="a">${stops}</linearGradient>${box("")}`,
    'viewBox="0 0 24 24" fill="url(#a)"',
  ),
  mask: svg(
    `<mask id="a" maskUnits="userSpaceOnUse"><rect width="100%" height="100%" fill="#fff"/><circle cx="12" cy="12" r="5"/></mask>${box('mask="url(#a)"')}`,
  ),
  "stroke-in-mask": svg(
    `<mask id="a">${box('fill="#fff"')}<path d="M6 6 18 18" stroke="#000" stroke-width="2"/></mask>${box('mask="url(#a)"')}`,
  ),
  "alpha-mask": svg(
    `<mask id="a" style="mask-type:alpha"><circle cx="12" cy="12" r="8"/></mask><g mask="url(#a)">${box("")}</g>`,
  ),
  clip: svg(
    `<g clip-path="url(#a)">${box("")}</g><defs><clipPath id="a"><circle cx="12" cy="12" r="11"/></clipPath></defs>`,
  ),
  pattern: svg(
    `<pattern id="a" width="4" height="4" patternUnits="userSpaceOnUse"><rect width="2" height="2"/></pattern>${box('fill="url(#a)"')}`,
  ),
  marker: svg(
    '<marker id="a" overflow="visible"><circle r="1.5" fill="#000" stroke="none"/></marker><path d="M4 12h4h4h8" marker-mid="url(#a)"/>',
    pen,
  ),
  symbol: svg(
    '<symbol id="a" viewBox="0 0 1 1"><path d="M.1234 .1234H.9V.9z"/></symbol><use href="#a"/>',
  ),
  "class-rules": svg(
    `<style>.st0{fill:#0a0}g>.st1{fill:#fa0}</style>${box('class="st0"')}<g><circle class="st1" cx="12" cy="12" r="5"/></g>`,
  ),
  wide: svg('<path d="M-10 2h40v8h-40z"/>', 'viewBox="-12 0 48 12"'),
};

/** Files by their path, from drawings by their name. */
export const inFolder = (folder, drawings) =>
  Object.fromEntries(
    Object.entries(drawings).map(([name, text]) => [`${folder}/${name}.svg`, text]),
  );
