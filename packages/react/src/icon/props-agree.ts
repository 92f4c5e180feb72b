// Types only. It fails to compile where `ICON_PROPS` or `RuntimePart` has drifted from what it lists.
import type { IconPropName, RuntimePart } from "@iconlayer/core/internal";
import type { SVGAttributes } from "react";
import type { IconProps, IconProviderProps } from "../draw/types.js";
import type * as parts from "../iconlayer-parts.js";

type None<Leftover extends never> = Leftover;

type PublicProp = keyof IconProps | keyof IconProviderProps;
type InternalProp = "derive" | "directions" | "providers" | "shownName" | "system";
type Attribute = keyof SVGAttributes<SVGSVGElement> | "ref" | "toLocaleString";

export type PropsAgree = [
  None<Exclude<PublicProp, IconPropName | Attribute>>,
  None<Exclude<IconPropName, PublicProp | InternalProp>>,
  None<Exclude<keyof typeof parts, RuntimePart>>,
  None<Exclude<RuntimePart, keyof typeof parts>>,
];
