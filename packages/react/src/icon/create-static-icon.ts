import type { Settings } from "@iconlayer/core/internal";
import { useIconElement } from "../draw/use-icon-element.js";
import type { IconSteps, EntrySteps } from "../draw/steps.js";
import { toPicture } from "../draw/to-picture.js";
import type { IconType } from "../draw/types.js";
import { reader } from "../iconlayer-parts.js";
import { forwardRef, useId } from "../react-api.js";
import { unread } from "../read/as-glyph.js";
import { isOutsideReact } from "../read/dispatcher.js";
import type { SystemDefinition } from "../system/define-system.js";
import { overSystem } from "../theme/over-system.js";
import { commonSteps } from "./common-steps.js";

function isAsyncFunction(source: unknown): boolean {
  return (
    typeof source === "function" &&
    Object.prototype.toString.call(source) === "[object AsyncFunction]"
  );
}

/** Undefined where the component is called as a plain function, as satori does. */
function useIdInReact(): string | undefined {
  try {
    // eslint-disable-next-line react-hooks/rules-of-hooks -- React always gets the call
    return isOutsideReact() ? undefined : useId();
  } catch {
    // After its first render in a browser, React leaves behind hooks that throw.
    return undefined;
  }
}

/**
 * An `Icon` that reads no provider and needs no hook. So it also runs as a Server Component, and in
 * renderers of images, such as satori.
 */
export function createStaticIcon(entry: EntrySteps, system?: SystemDefinition): IconType {
  const common = commonSteps(entry, system);
  const theme = system ? overSystem(system.base, {}) : {};
  const steps: IconSteps = {
    ...common,
    useTheme: () => theme,
    // Calling an async component to look inside would start its work twice.
    toGlyph: (source, className) =>
      isAsyncFunction(source) ? unread(source) : common.toGlyph(source, className),
    drawComponent: reader?.drawComponent,
  };

  const StaticIcon: IconType = forwardRef<SVGSVGElement, object>(function Icon(given, ref) {
    const props = given as Settings;
    const id = useIdInReact();
    const isPicture = id === undefined;
    const element = useIconElement(steps, {
      Icon: StaticIcon,
      // A picture has no control whose state could change, and does not move.
      props: isPicture ? { ...props, rotate: undefined, states: false, spin: undefined } : props,
      ref,
      instanceId: id ?? "",
    });
    return isPicture ? toPicture(element, props.rotate) : element;
  }) as IconType;
  return StaticIcon;
}
