import { renderToStaticMarkup as html } from "react-dom/server";
import { describe, expect, test } from "vitest";
import { HeroHeart, LucideArrow, LucideHeart, PhosphorHeart } from "../../support/icons.js";
import { render, watchConsole } from "../../support/render.js";
import * as root from "../../../src/entries/index.js";
import * as staticEntry from "../../../src/entries/static.js";

const options = {
  icons: { like: PhosphorHeart, back: LucideArrow },
  aliases: { favourite: "like" },
  fallback: HeroHeart,
  variants: { subtle: "thin" },
  sizes: { hero: 64 },
  colors: { danger: "red" },
  defaults: { size: "md", className: "acme" },
};
const plain = (icon, props) =>
  html(<root.Icon icon={icon} size={20} className="acme" {...props} />);

describe.each([
  ["root", root],
  ["static", staticEntry],
])("%s entry", (entry, { createIconSystem }) => {
  const { Icon, iconNames, isIconName } = createIconSystem(options);

  test("draws names with the system's tokens and defaults", () => {
    expect(html(<Icon name="like" />)).toBe(plain(PhosphorHeart));
    expect(html(<Icon icon={LucideHeart} />)).toBe(plain(LucideHeart));
    expect(html(<Icon name="like" variant="subtle" size="hero" color="danger" />)).toBe(
      plain(PhosphorHeart, { weight: "thin", size: 64, color: "red" }),
    );
  });

  test("lists its names and guards strings", () => {
    expect(iconNames).toEqual(["like", "back"]);
    expect(
      ["like", "favourite", "nope", "constructor", "__proto__", ["like"], undefined].filter(
        isIconName,
      ),
    ).toEqual(["like", "favourite"]);
  });

  test("tells its vocabulary, with the built-in tokens", () => {
    expect(createIconSystem(options).vocabulary).toEqual({
      aliases: { favourite: "like" },
      variants: { ...root.iconWeights, subtle: "thin" },
      defaultVariant: "default",
      sizes: { xs: 12, sm: 16, md: 20, lg: 24, xl: 32, hero: 64 },
      colors: { danger: "red" },
    });
    const weighted = createIconSystem({ defaults: { weight: "thin" } });
    expect(weighted.vocabulary.defaultVariant).toBeUndefined();
  });

  test("an alias works and warns once", () => {
    const messages = watchConsole();
    const old = createIconSystem({ ...options, aliases: { [entry]: "like" } });
    expect(
      html(
        <>
          <old.Icon name={entry} />
          <old.Icon name={entry} />
        </>,
      ),
    ).toBe(plain(PhosphorHeart).repeat(2));
    expect(messages).toEqual([expect.stringContaining(`"${entry}" is an old alias. Use "like"`)]);
  });

  test("an unknown name draws the fallback and warns once with the nearest name", () => {
    const messages = watchConsole();
    const name = `bak${entry[0]}`;
    expect(
      html(
        <>
          <Icon name={name} />
          <Icon name={name} />
        </>,
      ),
    ).toBe(plain(HeroHeart).repeat(2));
    expect(messages).toEqual([expect.stringContaining('Did you mean "back"?')]);
    for (const word of ["constructor", "__proto__", "toString"])
      expect(html(<Icon name={word} />)).toBe(plain(HeroHeart));
  });

  test("with no fallback an unknown name holds its space", () => {
    const messages = watchConsole();
    const bare = createIconSystem({ icons: options.icons });
    expect(html(<bare.Icon name={`no-${entry}`} size={9} />)).toMatch(
      /^<svg width="9" height="9"[^>]*><\/svg>$/,
    );
    expect(messages).toHaveLength(1);
  });

  test("derivation can be off for the system and on for one icon", () => {
    const flat = createIconSystem({ ...options, derive: false });
    expect(html(<flat.Icon name="back" variant="emphasis" />)).toBe(plain(LucideArrow));
    expect(
      html(<flat.Icon icon={root.defineIcon(LucideArrow, { derive: true })} variant="emphasis" />),
    ).toBe(plain(LucideArrow, { weight: "bold" }));
  });

  test("its adapters read bare components", () => {
    const Base = () => null;
    const adapters = [
      ({ props }) =>
        props.d && {
          regular: (
            <svg>
              <path d={props.d} />
            </svg>
          ),
        },
    ];
    const acme = createIconSystem({ icons: { own: () => <Base d="M1 1" /> }, adapters });
    expect(html(<acme.Icon name="own" />)).toContain('<path d="M1 1" ');
  });
});

describe("providers", () => {
  const { Icon, IconProvider, useIconTheme } = root.createIconSystem(options);

  test("any provider beats the defaults, which outlast a reset", () => {
    expect(
      html(
        <root.IconProvider size={9}>
          <Icon name="like" />
        </root.IconProvider>,
      ),
    ).toBe(plain(PhosphorHeart, { size: 9 }));
    expect(
      html(
        <IconProvider size={9}>
          <IconProvider reset>
            <Icon name="like" />
          </IconProvider>
        </IconProvider>,
      ),
    ).toBe(plain(PhosphorHeart));
  });

  test("icons swaps a name, and its aliases, for the subtree", () => {
    watchConsole();
    const swapped = (
      <IconProvider icons={{ like: LucideHeart }}>
        <Icon name="like" />
        <Icon name="favourite" />
        <Icon name="back" />
      </IconProvider>
    );
    expect(
      html(
        <>
          {swapped}
          <Icon name="like" />
        </>,
      ),
    ).toBe(
      [LucideHeart, LucideHeart, LucideArrow, PhosphorHeart].map((icon) => plain(icon)).join(""),
    );
  });

  test("an icon from outside the system understands the tokens that its provider uses", () => {
    const stranger = (
      <IconProvider variant="subtle" size="hero" color="danger">
        <root.Icon icon={PhosphorHeart} />
      </IconProvider>
    );
    expect(html(stranger)).toBe(
      html(<root.Icon icon={PhosphorHeart} weight="thin" size={64} color="red" />),
    );
    expect(html(<IconProvider sizes={{ hero: 1 }}>{stranger}</IconProvider>)).toContain(
      'width="1"',
    );
  });

  test("the static Icon ignores them", () => {
    expect(
      html(
        <IconProvider size={9}>
          <staticEntry.Icon icon={LucideHeart} />
        </IconProvider>,
      ),
    ).toContain('width="1em"');
  });

  test("useIconTheme has the defaults and the tokens", () => {
    const Probe = () => {
      const { size, color, sizes, icons } = useIconTheme();
      return [size, color, sizes.hero, Object.keys(icons)].join(" ");
    };
    expect(
      render(
        <IconProvider color="danger">
          <Probe />
        </IconProvider>,
      ).container.textContent,
    ).toBe("20 red 64 like,back");
  });
});
