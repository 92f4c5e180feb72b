import { describe } from "vitest";
import { testSwitch } from "./support.js";

const from = (specifier) => (names) => `import { ${names} } from "${specifier}";\n`;
const [lucide, phosphor, tabler, outline, solid, fa] = [
  "lucide-react",
  "@phosphor-icons/react",
  "@tabler/icons-react",
  "@heroicons/react/24/outline",
  "@heroicons/react/24/solid",
  "@fortawesome/free-solid-svg-icons",
].map(from);
const renderer = from("@fortawesome/react-fontawesome")("FontAwesomeIcon");

/** One element before and after, each with the import of its tag. */
const elements = (old, next) => (title, before, after, reason) => {
  const file = (library, jsx) => `${library(/<(\w+)/.exec(jsx)[1])}export const a = ${jsx};`;
  return [title, file(old, before), after && file(next, after), reason];
};

function tablerToPhosphor(element = elements(tabler, phosphor)) {
  return [
    element("its menu is no namesake's", "<IconMenu2 size={1} />", "<ListIcon size={1} />"),
    element("stroke is a width", "<IconSun stroke={1} />", '<SunIcon size={24} weight="light" />'),
    element(
      "a twin becomes a weight",
      "<IconStarFilled size={1} />",
      '<StarIcon weight="fill" size={1} />',
    ),
    element("a title", '<IconSun size={1} title="Day" />', '<SunIcon size={1} alt="Day" />'),
    element("a logo", "<IconBrandGithub size={1} />", "<GithubLogoIcon size={1} />"),
    element("a logo with no equal", "<IconBrandMantine />", null, "there is no logo of its brand"),
    [
      "an icon that stays keeps its stroke on a shared tag",
      `${tabler("IconSun, IconReceiptOff")}export const a = [IconSun, IconReceiptOff].map((I) => <I stroke={1.5} />);`,
      `${phosphor("SunIcon")}${tabler("IconReceiptOff")}export const a = [SunIcon, IconReceiptOff].map((I) => <I size={24} strokeWidth={1.5} />);`,
    ],
    [
      "a filled twin and an outline cannot share a tag",
      `${tabler("IconStar, IconStarFilled")}export const a = [IconStar, IconStarFilled].map((I) => <I />);`,
      null,
      "with icons that need other props",
    ],
  ];
}

function phosphorToTabler(element = elements(phosphor, tabler)) {
  return [
    element("the default size", "<ListIcon />", '<IconMenu2 size="1em" />'),
    element(
      "a weight becomes a twin",
      '<Heart size={1} weight="fill" />',
      "<IconHeartFilled size={1} />",
    ),
    element("or a width", '<Sun size={1} weight="bold" />', "<IconSun size={1} stroke={2.25} />"),
    element(
      "fill is its colour",
      '<Sun size={1} fill="red" />',
      '<IconSun size={1} color="red" />',
    ),
    element(
      "mirrored",
      "<Sun size={1} mirrored />",
      '<IconSun size={1} transform="scale(-1, 1)" />',
    ),
    element("duotone", '<Sun weight="duotone" />', null, "does not draw it in the duotone weight"),
    element(
      "a weight by state",
      '<Sun weight={Date.now() ? "fill" : "bold"} />',
      null,
      "at run time",
    ),
    [
      "one import becomes two",
      `${phosphor("Star")}export const a = [<Star size={1} />, <Star size={1} weight="fill" />];`,
      `${tabler("IconStar, IconStarFilled")}export const a = [<IconStar size={1} />, <IconStarFilled size={1} />];`,
    ],
    [
      "types",
      `${phosphor("Sun, type Icon, type IconProps")}export const a: Icon = Sun;\nexport const B = (p: IconProps) => <Sun {...p} />;\nexport type C = typeof Sun;`,
      `${tabler("type Icon as TablerIcon, type IconProps as TablerIconProps, IconSun")}export const a: TablerIcon = IconSun;\nexport const B = (p: TablerIconProps) => <IconSun size="1em" {...p} />;\nexport type C = TablerIcon;`,
    ],
  ];
}

function lucideToHeroicons(element = elements(lucide, outline)) {
  return [
    element(
      "a size becomes two sides",
      "<Search size={16} />",
      "<MagnifyingGlassIcon height={16} width={16} />",
    ),
    element("children", "<Search><title>a</title></Search>", null, "no equal of children"),
    [
      "a library without types",
      `${lucide("type LucideIcon")}export const A = (p: { icon: LucideIcon }) => <p.icon size={2} />;`,
      'import type { ComponentType, SVGProps } from "react";\nexport const A = (p: { icon: ComponentType<SVGProps<SVGSVGElement>> }) => <p.icon height={2} width={2} />;',
    ],
  ];
}

function heroiconsToLucide(element = elements(outline, lucide), filled = elements(solid, lucide)) {
  return [
    element(
      "sized by classes",
      '<Bars3Icon className="h-6 w-6" />',
      '<Menu className="h-6 w-6" />',
    ),
    element("sized by one side", "<XMarkIcon height={9} />", "<X width={undefined} height={9} />"),
    element(
      "a title becomes a child",
      '<SunIcon className="size-4" title="Day" />',
      '<Sun className="size-4"><title>{"Day"}</title></Sun>',
    ),
    filled(
      "a solid chevron is only lines",
      '<ChevronUpIcon className="size-4" />',
      '<ChevronUp className="size-4" />',
    ),
    filled(
      "a solid heart has no equal",
      "<HeartIcon />",
      null,
      "does not draw it in the fill weight",
    ),
  ];
}

function fontAwesomeToPhosphor() {
  const drawn = (title, names, before, news, after, reason) => [
    title,
    `${fa(names)}${renderer}${before}`,
    news && `${phosphor(news)}${after}`,
    reason,
  ];
  const one = (title, name, props, next, after, reason) =>
    drawn(
      title,
      name,
      `export const a = <FontAwesomeIcon icon={${name}} ${props} />;`,
      next,
      `export const a = <${next} ${after} />;`,
      reason,
    );
  return [
    one(
      "solid is filled",
      "faHouse",
      'size="lg" fixedWidth',
      "HouseIcon",
      'weight="fill" size="1.25em"',
    ),
    one("lines are not", "faXmark", 'color="red"', "XIcon", 'color="red"'),
    one("an animation", "faGear", "spin", null, null, "no equal of spin"),
    drawn(
      "a choice of icons",
      "faCheck, faPlus",
      'export const a = <p><FontAwesomeIcon icon={Date.now() ? faCheck : faPlus} id="a" /></p>;',
      "CheckIcon, PlusIcon",
      'export const a = <p>{Date.now() ? <CheckIcon id="a" /> : <PlusIcon id="a" />}</p>;',
    ),
    drawn(
      "values and their type",
      "faMinus, type IconDefinition",
      "const Row = ({ icon }: { icon: IconDefinition }) => icon && <FontAwesomeIcon icon={icon} />;\nexport const a = <Row icon={faMinus} />;",
      "type Icon as PhosphorIcon, MinusIcon",
      "const Row = ({ icon: Icon }: { icon: PhosphorIcon }) => Icon && <Icon />;\nexport const a = <Row icon={MinusIcon} />;",
    ),
  ];
}

function muiToLucide() {
  const element = elements(
    (name) => `import ${name} from "@mui/icons-material/${name}";\n`,
    lucide,
  );
  return [
    element("a size in words", '<Delete fontSize="small" />', '<Trash size="1.25rem" />'),
    element("its own styling", "<Delete sx={{ m: 1 }} />", null, "no equal of sx"),
  ];
}

const PAIRS = [
  ["tabler", "phosphor", tablerToPhosphor()],
  ["phosphor", "tabler", phosphorToTabler()],
  ["lucide", "heroicons", lucideToHeroicons()],
  ["heroicons", "lucide", heroiconsToLucide()],
  ["fontawesome", "phosphor", fontAwesomeToPhosphor()],
  ["mui", "lucide", muiToLucide()],
];

describe.each(PAIRS)("from %s to %s", (old, next, cases) => {
  testSwitch(["--from", old, "--to", next], cases);
});
