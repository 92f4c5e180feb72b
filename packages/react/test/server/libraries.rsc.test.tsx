import { describe, expect, test } from "vitest";
import { toHtml, toPayload } from "./render-flight.js";

// Imported after the hooks that stand in for a bundler are registered.
const root = await import("@iconlayer/react");
const staticEntry = await import("@iconlayer/react/static");
const { lazyIcon } = await import("@iconlayer/react/lazy");
const { faHeart } = await import("@fortawesome/free-regular-svg-icons/faHeart");
const { default: Favourite } = await import("@hugeicons/core-free-icons/FavouriteIcon");
const { default: Iconsax } = await import("iconsax-reactjs/dist/esm/Heart.js");
const { default: Carbon } = await import("@carbon/icons-react/es/Favorite.js");

const { defineIcon, IconProvider } = root;
const pathOf = (icon, weight = "regular") => defineIcon(icon).weights[weight][2][1].d;
const attributes = (html, name) =>
  [...html.matchAll(RegExp(`<svg[^>]* ${name}="([^"]*)"`, "g"))].map(([, value]) => value);

describe.each([
  ["the root entry", root.Icon],
  ["/static", staticEntry.Icon],
])("%s", (_, Icon) => {
  test("draws libraries' data, and each style of Iconsax", async () => {
    const html = await toHtml(
      <>
        <Icon icon={faHeart} size={40} />
        <Icon icon={Favourite} size={40} />
        <Icon icon={Carbon} size={40} />
        <Icon icon={Iconsax} size={40} variant="active" />
      </>,
    );
    expect(attributes(html, "width")).toEqual(["40", "40", "40", "40"]);
    for (const d of [faHeart.icon[4], Favourite[0][1].d, pathOf(Carbon), pathOf(Iconsax, "fill")]) {
      expect(html).toContain(d);
    }
  });

  test("lets a class replace a component's default", async () => {
    const Own = ({ className = "h-6 w-6" }) => <svg className={className} />;
    const html = await toHtml(
      <>
        <Icon icon={Own} />
        <Icon icon={Own} className="h-4" />
        <Icon icon={defineIcon(Own)} className="h-4" />
      </>,
    );
    expect(attributes(html, "class")).toEqual(["h-6 w-6", "h-4", "h-4"]);
  });
});

test("a provider can name data, which may load lazily", async () => {
  const html = await toHtml(
    <IconProvider icons={{ like: faHeart }}>
      <root.Icon name="like" />
      <root.Icon icon={lazyIcon(() => import("@hugeicons/core-free-icons/FavouriteIcon"))} />
    </IconProvider>,
  );
  expect(html).toContain(faHeart.icon[4]);
  expect(html).toContain(Favourite[0][1].d);
});

test("repeated data is sent once", async () => {
  const payload = await toPayload([1, 2, 3].map((key) => <root.Icon key={key} icon={faHeart} />));
  expect(payload.split(faHeart.icon[4])).toHaveLength(2);
});
