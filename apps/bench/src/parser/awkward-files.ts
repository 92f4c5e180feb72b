const fill = (size: number, piece: string): string => piece.repeat(size / piece.length);
const numbered = (size: number, make: (at: number) => string): string =>
  Array.from({ length: size / make(1e5).length }, (_, at) => make(1e5 + at)).join("");
const svg = (body: string): string => `<svg>${body}</svg>`;
const sheet = (css: string): string => svg(`<style>${css}</style><g/>`);
const valued = (name: string, piece: string) => (size: number) =>
  svg(`<g ${name}="${fill(size, piece)}x"/>`);

/** Files of about `size` characters, each in a shape that makes a careless parser quadratic. */
export const awkwardFiles: Record<string, (size: number) => string> = {
  "many shapes": (size) => svg(fill(size, '<path d="M0 0h9v9z" fill="red"/>')),
  "many colours": (size) => svg(numbered(size, (at) => `<path fill="#${at}"/>`)),
  "many ids": (size) => svg(numbered(size, (at) => `<g id="a${at}"/><use href="#a${at}"/>`)),
  "many attributes": (size) => svg(`<g ${numbered(size, (at) => `a${at}="" `)}/>`),
  "many entities": (size) =>
    `<!DOCTYPE svg [${numbered(size, (at) => `<!ENTITY a${at} "b">`)}]><svg/>`,
  "many rules": (size) => sheet(numbered(size, (at) => `.a${at}>g{fill:red}`)),
  "many variables": (size) => svg(`<g style="${numbered(size, (at) => `--a${at}:1;`)}"/>`),
  "a long font for many shapes": (size) =>
    `<svg font-family="${fill(size / 2, "a")}">${fill(size / 2, "<g/>")}</svg>`,
  "a long fill over many masks": (size) =>
    svg(`<g fill="${fill(size / 2, "a")}">${fill(size / 2, "<mask/>")}</g>`),
  "a long fill beside many masks": (size) =>
    svg(`<path fill="${fill(size / 2, "a")}"/>${fill(size / 2, "<mask/>")}`),
  "a long width over many shapes": (size) =>
    svg(`<g stroke="red" stroke-width="${fill(size / 2, "1")}">${fill(size / 2, "<path/>")}</g>`),
  "a long clip for many uses": (size) =>
    svg(
      `<g id="a" clip-path="${fill(size / 2, "url(#b)")}"/><clipPath>${fill(size / 2, '<use href="#a"/>')}</clipPath>`,
    ),
  "many cycles": (size) => svg(`<g id="a">${fill(size, '<use href="#a"/>')}</g>`),
  "a long line": (size) => svg(`<path d="M${fill(size, "1 ")}c"/>`),
  "a long selector": (size) => sheet(`${fill(size, "g ")}{fill:red}`),
  "a long selector list": (size) => sheet(`${fill(size, ":root,")}g{fill:red}`),
  "a long property": (size) => sheet(`g{${fill(size, "a")}}`),
  "open CSS comments": (size) => sheet(fill(size, "/* ")),
  "open CSS brackets": (size) => sheet(`${fill(size, "[('")}{}`),
  "a long tag": (size) => svg(`<${fill(size, "a:")}/>`),
  "a long attribute name": (size) => svg(`<g ${fill(size, "a")}=""/>`),
  "spaces in a tag": (size) => `<svg a${fill(size, " ")}`,
  "spaces in a value": valued("class", " "),
  "many classes": valued("class", "a "),
  "open urls": valued("fill", "url('#"),
  "spaces in a url": (size) => svg(`<g fill="url(${fill(size, " ")}"/>`),
  "a long number": (size) =>
    svg(`<path fill="rgb(${fill(size, "1")}" opacity="${fill(size, "0")}"/>`),
  "a long time": valued("begin", "a."),
  "open comments": (size) => svg(fill(size, "<!--")),
  "open entities": (size) => `${fill(size, "<!ENTITY a '>")}<svg/>`,
  "a long declaration": (size) => `<?xml ${fill(size, "encoding ")}?><svg/>`,
  "a fault on the last line": (size) => `<svg>${fill(size, "\r\n")}`,
};
