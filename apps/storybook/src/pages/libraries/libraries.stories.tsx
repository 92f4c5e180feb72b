import type { Meta, StoryObj } from "@storybook/react-vite";
import { defineIcon, Icon } from "@iconlayer/react";
import { CameraIcon, CheckIcon, CircleCheckIcon, MailIcon } from "lucide-react";
import { expect } from "storybook/test";
import { samples } from "@/generated/samples";
import { doDont } from "../../kit/do-dont";
import { colorOf, drawingOf, iconsIn, widthOf } from "../../kit/drawing-of";
import { Matrix, VARIANTS } from "./matrix";
import cutOut from "./examples/cut-out.tsx?example";
import sideBySide from "./examples/side-by-side.tsx?example";
import supplyDrawing from "./examples/supply-drawing.tsx?example";

export default { title: "Guides/Libraries", tags: ["!dev"] } satisfies Meta;

export const SideBySide: StoryObj = {
  ...sideBySide,
  async play({ canvasElement }) {
    const icons = iconsIn(canvasElement);
    await expect(icons.map(widthOf)).toEqual([40, 40, 40, 40, 40]);
    await expect(new Set(icons.map(colorOf)).size).toBe(1);
    await expect(colorOf(canvasElement)).not.toBe(getComputedStyle(icons[0]!.parentElement!).color);
  },
};

export const VariantMatrix: StoryObj = { render: () => <Matrix /> };

export const MatrixIsTruthful: StoryObj = {
  render: () => (
    <>
      <Matrix />
      {samples.map(({ title, glyphs }) =>
        VARIANTS.map((variant) => (
          <Icon
            key={variant}
            data-testid={`${title}-${variant}-underived`}
            icon={defineIcon(glyphs[0]!, { derive: false })}
            variant={variant}
          />
        )),
      )}
    </>
  ),
  async play({ canvas }) {
    await expect(samples).toHaveLength(18);
    for (const { title, origins } of samples) {
      const row = (suffix: string): string[] =>
        VARIANTS.map((variant) => drawingOf(canvas.getByTestId(`${title}-${variant}${suffix}`)));
      const [shown, underived] = [row(""), row("-underived")];
      const ofTheirOwn = VARIANTS.filter((variant) => origins[variant] !== "nearest");
      await expect(new Set(shown).size, title).toBe(ofTheirOwn.length);
      await expect(
        shown.map((drawing, at) => drawing !== underived[at]),
        title,
      ).toEqual(VARIANTS.map((variant) => origins[variant] === "derived"));
    }
  },
};

export const CutOut: StoryObj = {
  ...doDont(cutOut, {
    do: "Ask for the active variant. Details are cut out, and a tick goes bold.",
    dont: "Set fill on an outline icon. You get blobs, and a wedge for a tick.",
    wrong: (
      <div className="row centered">
        {[CircleCheckIcon, MailIcon, CameraIcon, CheckIcon].map((Outline, index) => (
          <Outline key={index} size={40} fill="currentColor" />
        ))}
      </div>
    ),
  }),
};

export const SupplyDrawing: StoryObj = {
  ...supplyDrawing,
  async play({ canvasElement }) {
    await expect(new Set(iconsIn(canvasElement).map(drawingOf)).size).toBe(3);
  },
};
