import { openIconSet } from "@iconlayer/scan";
import { gzipSize, sample } from "@iconlayer/test-kit";
import { link, PACKAGE, writeProject } from "@iconlayer/test-kit/project";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { pathOf, phosphor } from "./support/drawings.js";
import { render, runtimeOf } from "./support/render.js";

/** A set, two of its icons, and the runtime that an icon of it needs when it is handed around. */
const SETS = [
  ["@phosphor-icons/react", "HeartIcon", "StarIcon", "open"],
  ["@phosphor-icons/react/ssr", "HeartIcon", "StarIcon", "open"],
  ["lucide-react", "House", "Star", "open"],
  ["lucide-react-0", "House", "Star", "open"],
  ["@tabler/icons-react", "IconHeart", "IconStarFilled", "open"],
  ["@heroicons/react/24/outline", "HeartIcon", "StarIcon", "open"],
  ["react-icons/fi", "FiHeart", "FiStar", "open"],
  ["@radix-ui/react-icons", "HeartIcon", "StarIcon", "open"],
  ["@remixicon/react", "RiHeartLine", "RiStarLine", "open"],
  ["react-feather", "Heart", "Star", "open"],
  ["react-bootstrap-icons", "Heart", "Star", "open"],
  ["@primer/octicons-react", "HeartIcon", "StarIcon", "open"],
  ["iconoir-react", "Heart", "Star", "full"],
];

/** Their roots take a bundler many seconds. */
const LARGE_SETS = [
  ["@mui/icons-material", "Favorite", "Star"],
  ["@ant-design/icons", "HeartOutlined", "StarOutlined"],
  ["@carbon/icons-react", "Favorite", "Star"],
  ["@fluentui/react-icons", "HeartRegular", "StarRegular"],
  ["iconsax-react", "Heart", "Star"],
];

function projectWith(set, app, installed = ["@iconlayer/react"]) {
  const folder = /^(@[^/]+\/)?[^/]+/.exec(set)[0];
  const name = folder.replace(/-0$/, "");
  const files = { "app.jsx": app.replaceAll("SET", set.replace(folder, name)) };
  const root = writeProject(files, ["react", "react-dom", ...installed]);
  link(root, name, join(PACKAGE, "node_modules", folder));
  return root;
}

describe.each([...sample(SETS, 7), ...sample(LARGE_SETS, 1)])(
  "%s",
  (set, first, second, runtime) => {
    test("does what its own icon does, directly and through Icon", async () => {
      const root = projectWith(
        set,
        `import { Icon } from "@iconlayer/react"; import { ${first} as A, ${second} as B } from "SET";
      const [Handed] = new Set([A]);
      const { $$typeof, displayName, defaultProps, render } = Handed;
      const ref = { current: null };
      const passesRef = () => { try { return render({}, ref).props.ref === ref; } catch {} };
      export const facts = [typeof Handed, $$typeof, displayName, defaultProps, passesRef(), Handed === A];
      export default () => <>
        <A /><Handed size={40} color="red" className="mine" aria-label="Like"><desc /></Handed>
        <Icon icon={Handed} /><Icon icon={Handed} size={40} className="mine" strokeWidth={1} />
        <Icon icon={B} className="mine" color="red" />
      </>;`,
      );
      // Emotion's build for browsers needs a document.
      const settings = set.startsWith("@mui") ? { conditions: ["worker", "module"] } : {};
      const [compiled, plain] = [
        await render(root, {}, settings),
        await render(root, false, settings),
      ];
      // Remix ends its own class with a space.
      expect(compiled.html.replaceAll("  ", " ")).toBe(plain.html);
      expect(compiled.exports.facts).toEqual(plain.exports.facts);
      if (runtime) expect(runtimeOf(compiled)).toBe(runtime);
    });
  },
);

test.each([
  ["@fortawesome/free-solid-svg-icons", "faHeart"],
  ["@hugeicons/core-free-icons", "FavouriteIcon"],
])("%s's data becomes a glyph", async (set, name) => {
  const app = `import { Icon } from "@iconlayer/react"; import { ${name} } from "SET";
    export default () => <Icon icon={${name}} variant="emphasis" />;`;
  const root = projectWith(set, app);
  const compiled = await render(root, {});
  expect(compiled.html).toBe((await render(root, false)).html);
  expect(runtimeOf(compiled)).toBe("compiled");
});

test("an app with no Iconlayer installed loses the weights that it never uses", async () => {
  const app = `import { HeartIcon, IconContext } from "SET";
    const Button = ({ icon: Glyph }) => <Glyph />;
    export default () => <IconContext.Provider value={{ weight: "duotone", size: 9 }}>
      <Button icon={HeartIcon} /><HeartIcon weight="fill" alt="Like" mirrored />
    </IconContext.Provider>;`;
  const root = projectWith("@phosphor-icons/react", app, []);
  const { html, code } = await render(root, {});
  expect(html).toBe((await render(root, false)).html);
  const weights = ["thin", "light", "bold", "fill"];
  expect(weights.filter((weight) => code.includes(phosphor("Heart", weight)))).toEqual(["fill"]);
});

test("an icon is drawn both by itself and through a definition", async () => {
  const app = `import { defineIcon, Icon } from "@iconlayer/react"; import { Undo } from "SET";
    export default () => <><Undo /><Icon icon={defineIcon(Undo, { directional: true })} dir="rtl" /></>;`;
  const root = projectWith("lucide-react", app);
  expect((await render(root, {})).html).toBe((await render(root, false)).html);
});

test("a definition and its icon are each drawn in a derived weight", async () => {
  const app = `import { createIconSystem, defineIcon } from "@iconlayer/react"; import { Bell } from "SET";
    const { Icon } = createIconSystem({ icons: { bell: defineIcon(Bell) }, fallback: Bell });
    export default () => <Icon name={String("bell")} variant={Date.now() ? "active" : "default"} />;`;
  const root = projectWith("lucide-react", app);
  expect((await render(root, {})).html).toBe((await render(root, false)).html);
});

test.each([
  [40, ["regular", "fill"], "compiled"],
  [160, ["regular", "fill"], "deriving"],
  [80, ["fill"], "compiled"],
])(
  "%i icons in %j ship drawings or the code to derive them, whichever is smaller",
  async (count, weights, runtime) => {
    const icons = openIconSet("lucide-react", PACKAGE).icons.filter((_, at) => at % 10 === 0);
    const tags = icons
      .slice(0, count)
      .flatMap(({ name }) =>
        weights.map((weight) => `<Icon icon={all.${name}} weight="${weight}" />`),
      );
    const app = `import { Icon } from "@iconlayer/react"; import * as all from "SET";
    export default () => <>${tags}</>;`;
    const root = projectWith("lucide-react", app);
    const build = (options) => render(root, options, { minify: true });
    const [compiled, plain] = [await build({}), await build(false)];
    // With this option nothing is left to the browser.
    const drawings = await build({ onlyWeights: weights });
    expect(compiled.html).toBe(plain.html);
    expect(gzipSize(compiled.code)).toBeLessThanOrEqual(gzipSize(drawings.code));
    expect(gzipSize(compiled.code)).toBeLessThan(gzipSize(plain.code));
    expect(runtimeOf(compiled)).toBe(runtime);
  },
);

describe("twins", () => {
  const filled = () => pathOf("@tabler/icons-react", "IconHeartFilled", "regular");
  const app = (others) => `import { Icon } from "@iconlayer/react";
    import { IconHeart, IconHeartFilled } from "SET";
    export default () => <><Icon icon={IconHeart} variant="active" />${others}</>;`;

  test.each([
    ["alone", "", 1],
    ["on an icon that is also rendered directly", "<IconHeart />", 1],
    ["beside the twin itself", "<IconHeartFilled />", 2],
  ])("draws the library's own fill %s", async (_, others, drawn) => {
    const { html } = await render(projectWith("@tabler/icons-react", app(others)), {
      twins: true,
    });
    expect(html.split(filled()).length - 1).toBe(drawn);
  });

  test("is off by default", async () => {
    const { html } = await render(projectWith("@tabler/icons-react", app("")), {});
    expect(html).not.toContain(filled());
  });
});
