/** Bodies that would call `ran()`, request `url` or cover the page, and the kind of drop in each. */
export function unsafeFiles(url) {
  const box = 'width="9" height="9"';
  const styled = (css) => [`<style>${css}</style><rect ${box}/><text y="9">a</text>`, "css"];
  const html = 'xmlns:h="http://www.w3.org/1999/xhtml"';
  return {
    "a script": ["<script>ran()</script>", "element"],
    "a script with a prefix": [
      '<svg:script xmlns:svg="http://www.w3.org/2000/svg">ran()</svg:script>',
      "element",
    ],
    "an HTML script": [`<h:script ${html}>ran()</h:script>`, "element"],
    "a script in capitals": ["<SCRIPT>ran()</SCRIPT>", "element"],
    "an event handler": ['<svg onload="ran()"/>', "attribute"],
    "a handler that ends as an allowed name does": ['<svg onLoadX="ran()"/>', "attribute"],
    "an animation's handler": [
      '<animate attributeName="x" dur="1s" onbegin="ran()"/>',
      "attribute",
    ],
    "React's way to set markup": ['<g dangerouslySetInnerHTML="ran()"/>', "attribute"],
    "a foreignObject": [`<foreignObject ${box}><img src="${url}"/></foreignObject>`, "element"],
    "HTML in a title": [`<title id="a"><image href="${url}"/></title>`, "element"],
    "a script link": [`<a href="javascript:ran()"><rect ${box}/></a>`, "attribute"],
    "an animated link": ['<a><set attributeName="href" to="javascript:ran()"/></a>', "element"],
    "an animated xlink": [
      `<image ${box}><set attributeName="xlink:href" to="${url}"/></image>`,
      "element",
    ],
    "an animated handler": ['<set attributeName="onclick" to="ran()"/>', "element"],
    "an animated paint": [
      `<rect ${box}><set attributeName="fill" to="url(${url}#a)"/></rect>`,
      "attribute",
    ],
    "an image": [`<image ${box} href="${url}"/>`, "attribute"],
    "an image of the page itself": [`<image ${box} href="#outside"/>`, "attribute"],
    "a filter's image": [
      `<filter id="a"><feImage href="${url}"/></filter><rect ${box} filter="url(#a)"/>`,
      "attribute",
    ],
    "a use": [`<use xlink:href="${url}#a"/>`, "attribute"],
    "a use of a data URI": ['<use href="data:image/svg+xml,outside#a"/>', "attribute"],
    "a base": [`<g xml:base="${url}"/>`, "attribute"],
    "a paint": [`<rect ${box} fill="url(${url}#a)"/>`, "attribute"],
    "a paint in references": [`<rect ${box} fill="&#117;rl(${url}#a)"/>`, "attribute"],
    "a second url": [`<rect ${box} style="mask:url(#a),url(${url})"/>`, "css"],
    "a cursor": [`<rect ${box} cursor="url(${url}),auto"/>`, "attribute"],
    "an import": styled(`@import "${url}";`),
    "an imported url": styled(`@import url(${url});`),
    "a font": styled(`@font-face{font-family:a;src:url(${url})}text{font-family:a}`),
    "a background": styled(`*{background:URL( '${url}' )}`),
    "an escaped url": styled(`*{background:\\75rl(${url})}`),
    "an image set": styled(`*{background:image-set("${url}" 1x)}`),
    "a url in a variable": styled(`*{--a:url(${url});background:var(--a)}`),
    "a url in keyframes": styled(`@keyframes a{from{mask:url(${url})}}rect{animation:a 9s}`),
    "a url that CDATA splits": styled(`*{background:ur<![CDATA[l(${url})]]>}`),
    "markup in a CSS string": styled(`*{font-family:"&lt;/style>&lt;img src='${url}'>"}`),
    "a reference in a CSS string": styled(`*{font-family:"&amp;quot;outside"}`),
    "a fixed position": styled("svg{position:fixed}"),
  };
}
