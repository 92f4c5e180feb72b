import type { Meta, StoryObj } from "@storybook/react-vite";
import { defineIcon, Icon } from "@iconlayer/react";
import { CameraIcon, CheckIcon, CircleCheckIcon, MailIcon } from "lucide-react";
import { expect } from "storybook/test";
import { libraries } from "@/generated/libraries";
import { doDont } from "../../kit/do-dont";
import { colorOf, drawingOf, iconsIn, widthOf } from "../../kit/drawing-of";
import { libraryNames } from "../../kit/library";
import { isDrawn, Matrix, NAMES, VARIANTS } from "./matrix";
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
      {libraryNames.map((library) =>
        VARIANTS.map((variant) => (
          <Icon
            key={variant}
            data-testid={`${library}-${variant}-underived`}
            icon={defineIcon(libraries[library][NAMES[0]], { derive: false })}
            variant={variant}
          />
        )),
      )}
    </>
  ),
  async play({ canvas }) {
    for (const library of libraryNames) {
      const row = (suffix: string): string[] =>
        VARIANTS.map((variant) => drawingOf(canvas.getByTestId(`${library}-${variant}${suffix}`)));
      const [shown, underived] = [row(""), row("-underived")];
      await expect(new Set(shown).size, library).toBe(5);
      await expect(
        shown.map((drawing, at) => drawing === underived[at]),
        library,
      ).toEqual(VARIANTS.map((variant) => isDrawn(library, variant)));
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
