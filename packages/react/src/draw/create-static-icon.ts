import { useId } from "react";
import { isOutsideReact } from "../read/dispatcher.js";
import { useIconElement } from "./create-icon.js";
import type { IconSteps } from "./steps.js";
import { toPicture } from "./to-picture.js";
import { toIconType } from "./to-icon-type.js";
import type { IconType } from "./types.js";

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

/** Makes an `Icon` that needs no hook, and so also draws in renderers of images, such as satori. */
export function createStaticIcon(steps: IconSteps): IconType {
  // A picture has no control whose state could change.
  const pictureSteps = { ...steps, drawStates: undefined };

  const Icon: IconType = toIconType((props, ref) => {
    const id = useIdInReact();
    const isPicture = id === undefined;
    const element = useIconElement(isPicture ? pictureSteps : steps, {
      Icon,
      props: isPicture ? { ...props, rotate: undefined } : props,
      ref,
      instanceId: id ?? "",
    });
    return isPicture ? toPicture(element, props.rotate) : element;
  });
  return Icon;
}
