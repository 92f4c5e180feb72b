import { writeProject } from "@iconlayer/test-kit/project";
import { expect, test } from "vitest";
import { render } from "./support/render.js";

const SIZES = `{ hero: { size: 48, strokeWidth: 1 }, tiny: { size: 12, weight: "bold" }, airy: { size: 64, weight: "light" } }`;

/** Each case: the system's options, what is rendered, and what shows that the feature took effect. */
const CASES = {
  "a directional name under a replacement": [
    `icons: { back: ArrowLeft }, directional: ["back"]`,
    `<IconProvider dir="rtl" icons={{ back: ArrowLeftIcon }}><Icon name="back" /></IconProvider>`,
    /matrix\(-1/,
  ],
  "the direction of a replaced glyph": [
    `icons: { back: defineIcon(ArrowLeft, { directional: true }) }`,
    `<IconProvider dir="rtl" icons={{ back: ArrowLeftIcon }}><Icon name="back" /></IconProvider>`,
    /matrix\(-1/,
  ],
  "a token's stroke width, with no regular weight drawn": [
    `icons: { mail: Mail }, sizes: ${SIZES}, defaults: { size: "hero" }`,
    `<Icon name="mail" variant="emphasis" /><Icon icon={Check} variant="active" />`,
    /stroke-width="1.5".*stroke-width="1.5"/,
  ],
  "a token's weight": [
    `icons: { back: ArrowLeftIcon, mail: Mail }, sizes: ${SIZES}`,
    `<Icon name="back" size="tiny" /><Icon name="back" size="tiny" variant="emphasis" />
     <Icon name="back" size="airy" variant="inactive" /><Icon name="mail" size="airy" />`,
    /stroke-width="8".*stroke-width="1.5"/,
  ],
  "a provider's token": [
    `icons: { mail: Mail }`,
    `<IconProvider sizes={{ md: { size: 12, weight: "bold" } }} size="md"><Icon name="mail" /></IconProvider>`,
    /stroke-width="3"/,
  ],
  "identify, with the names of the system and of libraries": [
    `icons: { mail: Mail }, defaults: { identify: true }`,
    `<Icon name="mail" variant="active" /><Icon icon={Check} /><Icon icon={ArrowLeftIcon} /><Icon icon={Defined} />`,
    /name="mail".*name="Check".*name="ArrowLeftIcon".*name="ArrowLeft"/,
  ],
};

function project(entry, options, elements) {
  return writeProject({
    "app.jsx": `import { createIconSystem, defineIcon } from "@iconlayer/react${entry}";
      import { ArrowLeftIcon } from "@phosphor-icons/react/ArrowLeft";
      import { ArrowLeft, Check, Mail } from "lucide-react";
      const Defined = defineIcon({ regular: ArrowLeft, fill: Mail });
      const { Icon${elements.includes("IconProvider") ? ", IconProvider" : ""} } = createIconSystem({ ${options} });
      export default () => <>${elements}</>;`,
  });
}

test.each(Object.entries(CASES))("the compiler keeps %s", async (_, [options, elements, sign]) => {
  const root = project("", options, elements);
  const [compiled, plain] = [await render(root, {}), await render(root, false)];
  expect(plain.html).toMatch(sign);
  expect(compiled.html).toBe(plain.html);
  expect(compiled.code.length).toBeLessThan(plain.code.length);
});

test.each(["/static", "/lite"])("and so it does for %s", async (entry) => {
  const root = project(
    entry,
    `icons: { back: ArrowLeftIcon, mail: Mail }, directional: ["back"], sizes: ${SIZES}, defaults: { dir: "rtl", identify: true }`,
    `<Icon name="back" size="tiny" /><Icon name="mail" size="hero" /><Icon name="mail" size="hero" variant="emphasis" />`,
  );
  const [compiled, plain] = [await render(root, {}), await render(root, false)];
  expect(plain.html).toMatch(/name="back".*matrix\(-1.*stroke-width="1"/);
  expect(compiled.html).toBe(plain.html);
});
