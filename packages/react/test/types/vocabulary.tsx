// Compiled by types.test.js against the built declarations. Each expected error must really occur.
import { faHeart } from "@fortawesome/free-regular-svg-icons/faHeart";
import { HeartIcon as HeroHeart } from "@heroicons/react/24/outline";
import FavouriteIcon from "@hugeicons/core-free-icons/FavouriteIcon";
import { createIconSystem, defineIcon, Icon, IconProvider, useIconTheme } from "@iconlayer/react";
import type {
  Adapter,
  IconNameOf,
  IconProps,
  IconType,
  IconWeight,
  IconWrapperProps,
} from "@iconlayer/react";
import { createIconSystem as createStaticSystem } from "@iconlayer/react/static";
import { HeartIcon } from "@phosphor-icons/react";
import { IconHeart } from "@tabler/icons-react";
import { Heart } from "lucide-react";
import {
  createElement,
  createRef,
  lazy,
  memo,
  type ComponentProps,
  type ComponentType,
  type ElementType,
} from "react";
import { FiHeart } from "react-icons/fi";

declare const loose: [ElementType, ComponentType<{ className?: string }>];
export const others = [...loose, faHeart, FavouriteIcon].map((icon) => <Icon icon={icon} />);
export const paired = defineIcon({ regular: FavouriteIcon, fill: faHeart });
// @ts-expect-error Iconify's data goes through fromIconify
export const iconify = <Icon icon={{ body: "<path/>" }} />;

export const sources = [
  HeartIcon,
  Heart,
  IconHeart,
  HeroHeart,
  FiHeart,
  memo(Heart),
  lazy(async () => ({ default: Heart })),
].map((icon) => (
  <Icon
    icon={icon}
    ref={createRef<SVGSVGElement>()}
    onClick={(event) => event.currentTarget.viewBox}
  />
));
export const bare = (
  <Icon
    icon={HeartIcon}
    variant="active"
    size="1.5rem"
    style={{ "--icon-secondary-color": "red" }}
  />
);
export const provider = (
  <IconProvider size="any-token" attr={{ "data-a": 1, opacity: 0.5 }} icons={{ a: Heart }} />
);
export const Wrapper = (props: IconProps) => <Icon {...props} />;
export const weight = (theme: ReturnType<typeof useIconTheme>): IconWeight => theme.weight;
export const adapter: Adapter = ({ props }) =>
  props.d && {
    regular: (
      <svg>
        <path d={props.d} />
      </svg>
    ),
  };

// @ts-expect-error -- unknown variant
export const a = <Icon icon={Heart} variant="loud" />;
// @ts-expect-error -- unknown variant on a provider
export const b = <IconProvider variant="loud" />;
// @ts-expect-error -- neither icon nor name
export const c = <Icon />;
// @ts-expect-error -- an element is not an icon
export const d = <Icon icon={<Heart />} />;
// @ts-expect-error -- unknown weight
export const e = defineIcon({ solid: Heart });

export const system = createIconSystem({
  icons: { delete: HeartIcon, back: defineIcon(Heart, { directional: true }) },
  aliases: { trash: "delete" },
  fallback: "back",
  variants: { subtle: "thin" },
  sizes: { hero: 64 },
  colors: { danger: "var(--red)" },
  defaults: { size: "hero", variant: "subtle" },
});

export const own = <system.Icon name="delete" variant="subtle" size="hero" color="danger" />;
export const builtIn = (
  <system.Icon name="trash" variant="active" size="calc(1em + 2px)" color="#f00" />
);
export const names: readonly ("delete" | "back")[] = system.iconNames;
export const guarded = (text: string) => system.isIconName(text) && <system.Icon name={text} />;
export const Button = (props: ComponentProps<typeof system.Icon>) => <system.Icon {...props} />;
export const hero = (theme: ReturnType<typeof system.useIconTheme>): number | string =>
  theme.sizes.hero;

export const stateful = (
  <system.IconProvider states={{ selected: "subtle" }}>
    <system.Icon name="delete" states={{ hover: "active", selected: false }} />
  </system.IconProvider>
);
// @ts-expect-error -- a state takes one of the system's variants
export const wrongState = <system.Icon name="delete" states={{ selected: "loud" }} />;
// @ts-expect-error -- and so it does in the defaults
export const wrongDefault = createIconSystem({ defaults: { states: { selected: "subtle" } } });

// @ts-expect-error -- unknown name
export const f = <system.Icon name="remove" />;
// @ts-expect-error -- unknown variant
export const g = <system.Icon name="delete" variant="loud" />;
// @ts-expect-error -- unknown size token
export const h = <system.Icon name="delete" size="huge" />;
// @ts-expect-error -- both icon and name
export const i = <system.Icon name="delete" icon={Heart} />;
// @ts-expect-error -- an unchecked string
export const j = (text: string) => <system.Icon name={text} />;
// @ts-expect-error -- a provider swaps known names only
export const k = <system.IconProvider icons={{ remove: Heart }} />;
// @ts-expect-error -- an alias must lead to a name
export const l = createIconSystem({ icons: { a: Heart }, aliases: { b: "c" } });
// @ts-expect-error -- defaults use the vocabulary
export const m = createIconSystem({ defaults: { variant: "loud" } });
// @ts-expect-error -- a static system has no provider
export const n = createStaticSystem({}).IconProvider;

export const directed = createIconSystem({
  icons: { back: Heart },
  directional: ["back"],
  sizes: { hero: { size: 48, strokeWidth: 1 }, tiny: { size: 12, weight: "bold" } },
});
export const optical = <directed.Icon name="back" size="tiny" identify />;
// @ts-expect-error -- only a name has a direction
export const o = createIconSystem({ icons: { back: Heart }, directional: ["bck"] });

export const strict = createIconSystem({
  icons: { delete: Heart },
  sizes: { hero: 64 },
  colors: { danger: "red" },
  strict: true,
});
export const strictStatic = createStaticSystem({ icons: { delete: Heart }, strict: true });
export const tokens = (
  <strict.IconProvider size="sm" color="danger">
    <strict.Icon name="delete" size="hero" secondaryColor="danger" />
  </strict.IconProvider>
);
export const notTokens = [
  // @ts-expect-error -- pixels
  <strict.Icon name="delete" size={17} />,
  // @ts-expect-error -- a length
  <strict.Icon name="delete" size="1rem" />,
  // @ts-expect-error -- a slip
  <strict.Icon name="delete" color="dangr" />,
  // @ts-expect-error -- the second colour too
  <strict.Icon name="delete" secondaryColor="red" />,
  // @ts-expect-error -- on the provider
  <strict.IconProvider size={17} />,
  // @ts-expect-error -- on the provider
  <strict.IconProvider color="dangr" />,
  // @ts-expect-error -- in a static system
  <strictStatic.Icon name="delete" size={17} />,
];

export const Small = (props: Omit<IconProps, "size">) => <Icon {...props} size="sm" />;
export const SmallNamed = ({
  color,
  ...rest
}: Omit<ComponentProps<typeof system.Icon>, "size">) => (
  <system.Icon size="sm" color={color} {...rest} />
);
interface ToolProps extends IconWrapperProps<typeof strict.Icon> {
  isBusy?: boolean;
}
export const Tool = ({ isBusy, ...rest }: ToolProps) => <strict.Icon {...rest} />;
export const Plain = (props: IconWrapperProps) => <Icon {...props} />;
export const wrapped = [
  <Small icon={Heart} />,
  <SmallNamed name="trash" />,
  <Tool name="delete" />,
];
export const handWritten: IconType = (props: IconProps) => <Icon {...props} />;
export const inferred: IconType = (props) => <Icon {...props} size={props.size} />;
export const sameProps = (props: ComponentProps<typeof Icon>): IconProps => props;
export const Memo = memo(strict.Icon);
export const memoised = [<Memo name="delete" />, createElement(Icon, { icon: Heart })];
export const asComponent: ComponentType<IconProps> = Icon;
export const chosen = (props: IconProps): unknown =>
  props.icon === undefined ? props.name.length : props.icon;
export const wrongWrapped = [
  // @ts-expect-error -- a wrapper keeps the names
  <SmallNamed name="remove" />,
  // @ts-expect-error -- and the strictness
  <Tool name="delete" size={17} />,
  // @ts-expect-error -- both, outside a system too
  <Icon icon={Heart} name="heart" />,
];

export const withAliases: IconNameOf<typeof system.Icon>[] = ["delete", "back", "trash"];
// @ts-expect-error -- neither a name nor an alias
export const p: IconNameOf<typeof system.Icon> = "remove";
