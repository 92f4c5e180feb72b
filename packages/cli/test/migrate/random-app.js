// Small apps that mix the five libraries, their providers and the ways to put one under another.

const IMPORTS = `
import { IconContext as Ph, ArrowUUpLeftIcon, HeartIcon } from "@phosphor-icons/react";
import { CubeIcon } from "@phosphor-icons/react/ssr";
import { LucideProvider, House, Images } from "lucide-react";
import { IconBell, IconBellFilled, IconAccessible } from "@tabler/icons-react";
import { CogIcon } from "@heroicons/react/24/outline";
import { BoltIcon } from "@heroicons/react/20/solid";
import { IconContext as Ri } from "react-icons";
import { FiMap } from "react-icons/fi";
import { GoRepo } from "react-icons/go";
import { Icon, IconProvider } from "@iconlayer/react";
import { createContext, memo, useContext } from "react";
import { createRoot } from "react-dom/client";`;

const COMMON = [
  ["size={32}", 'size="2em"', 'size="1.5rem"', "size={given}", "size={missing}"],
  ['color="red"', 'color="currentColor"', "color={tint}", "color={missing}"],
  ['className="muted"', 'className="box"', 'className="framed"', 'className="turned"'],
  [
    "style={{ opacity: 0.5 }}",
    'style={{ color: "green" }}',
    "{...extra}",
    "width={40}",
    "height={missing}",
  ],
];
const WEIGHT = ['weight="fill"', 'weight="thin"', 'weight="regular"', "weight={missing}"];
const STROKE = [
  "strokeWidth={1}",
  "strokeWidth={missing}",
  'fill="currentColor"',
  "fill={missing}",
];
const ICONS = {
  phosphor: [
    ["HeartIcon", "ArrowUUpLeftIcon", "CubeIcon"],
    WEIGHT,
    ["mirrored", "mirrored={false}"],
  ],
  lucide: [["House", "Images"], STROKE, ["absoluteStrokeWidth", "nonScalingStroke"]],
  tabler: [
    ["IconBell", "IconBellFilled", "IconAccessible"],
    ["stroke={1}", "stroke={missing}"],
    STROKE,
  ],
  reactIcons: [["FiMap", "GoRepo"], STROKE],
  heroicons: [["CogIcon", "BoltIcon"], STROKE],
};
const SETTINGS = {
  Ph: [["size: 28", "size: 20", 'size: "2rem"', "size: given"], ['color: "purple"', "color: tint", "color: missing"], ['weight: "bold"', 'weight: "duotone"'], ["mirrored: true", 'className: "framed"', "style: { opacity: 0.7 }"]],
  Ri: [['size: "2em"', "size: missing"], ['color: "teal"', "color: missing"], ['className: "framed"', 'className: "muted"', "style: { opacity: 0.7 }", "attr: { opacity: 0.4 }"]],
  LucideProvider: [["size={36}", "size={missing}"], ['color="brown"'], ["strokeWidth={3}", "strokeWidth={missing}"], ["absoluteStrokeWidth", "nonScalingStroke", 'className="framed"']],
  IconProvider: [["size={18}", 'size="lg"'], ['color="blue"'], ['variant="active"', "strokeWidth={1}"], ["reset", "mirrored", 'className="muted"']],
}; // prettier-ignore

/** The source of one app, which renders into `<main id="app{seed}">`. */
export function randomApp(seed) {
  let state = (seed * 2654435761) >>> 0;
  const random = () => (state = (state * 1664525 + 1013904223) >>> 0) / 2 ** 32;
  const pick = (items) => items[Math.floor(random() * items.length)];
  const some = (groups, odds) => groups.filter(() => random() < odds).map(pick);
  const libraries = [0, 1, 2].map(() => pick(Object.keys(ICONS)));
  const providers = [0, 1, 2].map(() => pick(["Ph", "Ph", "Ri", "LucideProvider"]));
  const adopted = random() < 0.2;
  if (adopted) providers.push("IconProvider");

  const icon = () => {
    if (adopted && random() < 0.1) return "<Icon icon={HeartIcon} />";
    const library = pick(libraries);
    const [names, ...own] = ICONS[library];
    const props =
      library === "heroicons"
        ? ['className="box"', ...some([COMMON[1], ...own], 0.3)]
        : some([...COMMON, ...own], 0.25);
    if (random() > 0.2) return `<${pick(names)} ${props.join(" ")} />`;
    // A place that draws values, which may be of two libraries.
    const list = `[{ icon: ${pick(names)} }, { icon: ${pick(ICONS[pick([library, pick(libraries)])][0])} }]`;
    return `<>{${list}.map((item) => <item.icon ${props.join(" ")} />)}</>`;
  };
  const provide = (children) => {
    const name = pick(providers);
    const settings = some(SETTINGS[name].slice(0, 3), 0.7).concat(
      some(SETTINGS[name].slice(3), 0.3),
    );
    return name.endsWith("Provider")
      ? `<${name} ${settings.join(" ")}>\n${children}\n</${name}>`
      : `<${name}.Provider value={{ ${settings.join(", ")} }}>\n${children}\n</${name}.Provider>`;
  };
  const tree = (depth, parts) =>
    Array.from({ length: 2 + Math.floor(random() * 2) }, () => {
      const kind = depth === 0 ? 1 : random();
      if (kind < 0.25) return provide(tree(depth - 1, parts));
      if (kind < 0.33) return `<Frame side={${icon()}}>${tree(depth - 1, parts)}</Frame>`;
      if (kind < 0.38) return `<Passing>${tree(depth - 1, parts)}</Passing>`;
      return parts.length > 0 && random() < 0.3 ? pick(parts) : icon();
    }).join("\n");

  return `${IMPORTS}
let given = 22, missing, tint = "olive", extra = { size: 12 };
given++, (tint = tint + ""), (missing = undefined);
const Page = createContext(null);
const stored = [{ element: ${icon()} }];
const Outlet = () => useContext(Page);
const Shared = memo(() => <>${tree(0, [])}</>);
function Frame({ side, children }) { return <>{side}${provide("{children}")}</>; }
const Passing = (props) => <Frame {...props} />;
const App = () => <>${tree(3, ["<Shared />", "<Outlet />", "{stored[0].element}"])}</>;
const page = { element: ${icon()} };
createRoot(document.getElementById("app${seed}")).render(
  <Page.Provider value={page.element}>${random() < 0.5 ? provide("<App />") : "<App />"}</Page.Provider>,
);
`;
}
