import type { Settings } from "@iconlayer/core/internal";
import { forwardRef, useId } from "react";
import { useIconElement } from "../draw/use-icon-element.js";
import type { IconSteps, PickDrawing } from "../draw/steps.js";
import type { IconType } from "../draw/types.js";
import { reader } from "../iconlayer-parts.js";
import type { SystemDefinition } from "../system/define-system.js";
import { useProviders } from "../theme/context.js";
import { commonSteps } from "./common-steps.js";

/** An `Icon` that reads the providers above it. */
export function createClientIcon(
  pickDrawing: PickDrawing,
  system?: SystemDefinition,
  useTheme: IconSteps["useTheme"] = useProviders,
): IconType {
  const steps: IconSteps = {
    ...commonSteps(pickDrawing, system),
    useTheme,
    drawComponent: reader?.drawGuarded,
  };
  if (process.env.NODE_ENV !== "production") steps.watch = reader?.watchEdits;
  const ClientIcon: IconType = forwardRef<SVGSVGElement, object>(function Icon(props, ref) {
    return useIconElement(steps, {
      Icon: ClientIcon,
      props: props as Settings,
      ref,
      instanceId: useId(),
    });
  }) as IconType;
  return ClientIcon;
}
