import { HeartIcon } from "@phosphor-icons/react/dist/ssr/Heart";
import { expect, test } from "vitest";
import { dot } from "../support/dot.js";
import { toHtml } from "./render-flight.js";

test.each(["@iconlayer/react", "@iconlayer/react/lite"])(
  "%s keeps directions, optical sizes and names across the boundary",
  async (specifier) => {
    // Imported after the hooks that stand in for a bundler are registered.
    const { createIconSystem, defineIcon, Icon, IconProvider } = await import(specifier);
    const line = defineIcon(<svg stroke="currentColor" strokeWidth={2} />, { directional: true });
    const system = createIconSystem({
      icons: { back: dot(1), undo: line, line },
      directional: ["back"],
      sizes: { hero: { size: 48, strokeWidth: 1 } },
      defaults: { strokeWidth: 3 },
    });
    const html = await toHtml(
      <IconProvider identify dir="rtl" icons={{ back: dot(2), undo: dot(3) }}>
        <system.Icon name="back" />
        <system.Icon name="undo" variant="active" />
        <system.Icon name="line" size="hero" />
        <system.Icon name="unknown" />
        <Icon icon={HeartIcon} />
      </IconProvider>,
    );
    const [back, undo, hero, unknown, heart] = html.match(/<svg.*?<\/svg>/g);
    expect(back).toMatch(/data-icon-name="back".*matrix\(-1.*r="2"/);
    expect(undo).toMatch(/data-icon-name="undo" data-icon-variant="active".*matrix\(-1.*r="3.5"/);
    expect(hero).toMatch(/stroke-width="1".* width="48"/);
    expect(unknown).not.toContain("data-icon-name");
    expect(heart).toContain('data-icon-name="HeartIcon"');
  },
);
