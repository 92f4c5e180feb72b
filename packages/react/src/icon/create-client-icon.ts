import type { Settings } from "@iconlayer/core/internal";
import { useIconElement } from "../draw/use-icon-element.js";
import type { IconSteps, EntrySteps } from "../draw/steps.js";
import type { IconType } from "../draw/types.js";
import { reader } from "../iconlayer-parts.js";
import { forwardRef, useId } from "../react-api.js";
import type { SystemDefinition } from "../system/define-system.js";
import { useProviders } from "../theme/context.js";
import { commonSteps } from "./common-steps.js";

/** An `Icon` that reads the providers above it. */
export function createClientIcon(
  entry: EntrySteps,
  system?: SystemDefinition,
  useTheme: IconSteps["useTheme"] = useProviders,
): IconType {
  const steps: IconSteps = {
    ...commonSteps(entry, system),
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
