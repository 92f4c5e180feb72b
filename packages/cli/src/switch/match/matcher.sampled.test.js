import { openIconSet } from "@iconlayer/scan";
import { sample } from "@iconlayer/test-kit";
import { describe, expect, test } from "vitest";
import { knowExport } from "./known-icon.js";
import { Matcher } from "./matcher.js";

const SETS = {
  lucide: "lucide-react",
  phosphor: "@phosphor-icons/react",
  tabler: "@tabler/icons-react",
  heroicons: "@heroicons/react/24/outline",
  fontAwesome: "@fortawesome/free-solid-svg-icons",
};
/** As in a project that has installed no package of tags. */
const NO_TAGS = new Map();
const open = (id) => openIconSet(SETS[id], import.meta.dirname);
const matchers = new Map();

function match(from, name, to) {
  const set = open(to);
  const regular = () => set.icons.filter((icon) => !set.regularOf(icon.name));
  if (!matchers.has(to)) {
    matchers.set(to, new Matcher(regular().map((icon) => knowExport(set, icon.name, NO_TAGS))));
  }
  const { confidence, choices } = matchers.get(to).match(knowExport(open(from), name, NO_TAGS));
  return { confidence, to: confidence === "none" ? null : choices[0].exportName, choices };
}

test.each([
  ["lucide", "Menu", "phosphor", "ListIcon", "sure"],
  ["lucide", "List", "phosphor", "ListBulletsIcon", "sure"],
  ["lucide", "Delete", "phosphor", "BackspaceIcon", "sure"],
  ["lucide", "Share2", "phosphor", "ShareNetworkIcon", "sure"],
  ["lucide", "ZoomIn", "phosphor", "MagnifyingGlassPlusIcon", "sure"],
  ["lucide", "StarOff", "phosphor", "StarIcon", "likely"],
  ["lucide", "Bold", "phosphor", "TextBIcon", "sure"],
  ["fontAwesome", "faArrowUp91", "lucide", "ArrowUp10", "sure"],
  ["heroicons", "ForwardIcon", "phosphor", "FastForwardIcon", "sure"],
  ["fontAwesome", "faBoltLightning", "phosphor", "LightningIcon", "sure"],
  // Of one picture's drawings, the usual one comes first, and one that keeps its marks.
  ["lucide", "Pin", "phosphor", "PushPinIcon", "sure"],
  ["lucide", "Bot", "tabler", "IconRobot", "sure"],
  ["lucide", "EllipsisVertical", "phosphor", "DotsThreeVerticalIcon", "sure"],
  ["lucide", "CornerDownLeft", "tabler", "IconCornerDownLeft", "sure"],
  ["fontAwesome", "faRightLeft", "lucide", "ArrowRightLeft", "sure"],
  ["heroicons", "LinkSlashIcon", "tabler", "IconLinkOff", "sure"],
  // An old name can say which drawing is meant.
  ["lucide", "Edit2", "phosphor", "PencilSimpleIcon", "sure"],
  // Equal names mislead here.
  ["fontAwesome", "faAlignLeft", "phosphor", "TextAlignLeftIcon", "sure"],
  ["lucide", "ArrowLeftRight", "tabler", "IconArrowsLeftRight", "sure"],
  ["phosphor", "SubtractSquareIcon", "lucide", "SquaresSubtract", "sure"],
  ["tabler", "IconCodeOff", "lucide", "Code", "likely"],
  ["tabler", "IconHighlightOff", "lucide", "Highlighter", "likely"],
  // A name can give the axis, or leave out the direction that is drawn.
  ["lucide", "FoldVertical", "phosphor", "ArrowsInLineVerticalIcon", "sure"],
  ["lucide", "UnfoldHorizontal", "phosphor", "ArrowsOutLineHorizontalIcon", "sure"],
  ["tabler", "IconGitCommit", "lucide", "GitCommitVertical", "sure"],
  ["fontAwesome", "faArrowsUpDown", "phosphor", "ArrowsVerticalIcon", "sure"],
  ["heroicons", "ArrowLeftEndOnRectangleIcon", "lucide", "LogIn", "likely"],
  ["phosphor", "SignInIcon", "tabler", "IconLogin2", "sure"],
  ["tabler", "IconLogin", "lucide", "LogIn", "likely"],
  ["lucide", "RefreshCcw", "tabler", "IconRefresh", "sure"],
  ["lucide", "RefreshCw", "tabler", "IconRefresh", "likely"],
  ["lucide", "Split", "phosphor", "ArrowsSplitIcon", "likely"],
  ["tabler", "IconSeparator", "lucide", "Minus", "likely"],
  // A stand-in goes before an icon that only shares a word.
  ["lucide", "Cable", "phosphor", "PlugsConnectedIcon", "likely"],
  ["lucide", "LoaderCircle", "heroicons", "ArrowPathIcon", "likely"],
  ["phosphor", "UserCirclePlusIcon", "tabler", "IconUserPlus", "likely"],
  // The plain thing goes before the same thing with another addition.
  ["fontAwesome", "faUserLock", "phosphor", "UserIcon", "likely"],
  ["phosphor", "FileHtmlIcon", "lucide", "File", "likely"],
  // The table has none of these.
  ["lucide", "CalendarOff", "phosphor", "CalendarSlashIcon", "sure"],
  ["lucide", "CircleChevronLeft", "phosphor", "CaretCircleLeftIcon", "sure"],
  ["lucide", "Binoculars", "phosphor", "BinocularsIcon", "sure"],
  ["heroicons", "DocumentMagnifyingGlassIcon", "lucide", "FileSearch", "sure"],
  ["phosphor", "AppleLogoIcon", "lucide", null, "none"],
  ["phosphor", "XLogoIcon", "lucide", null, "none"],
])("%s's %s in %s is %s, %s", (from, name, library, to, confidence) => {
  expect(match(from, name, library)).toMatchObject({ to, confidence });
});

test.each([
  ["its namesake", "List", "phosphor", "ListIcon"],
  ["its namesake", "Video", "phosphor", "VideoIcon"],
  ["a stand-in", "Mail", "tabler", "IconMailOpened"],
])("%s is among the first three for %s in %s", (_, name, library, other) => {
  const { choices } = match("lucide", name, library);
  expect(choices.slice(0, 3).map(({ exportName }) => exportName)).toContain(other);
});

test("a fruit is offered no logo", () => {
  const names = match("lucide", "Apple", "phosphor").choices.map(({ exportName }) => exportName);
  expect(names.filter((name) => /Logo/.test(name))).toEqual([]);
});

/** What a name must not lose, and the words in which any library may say it. Written apart from the matcher's. */
const MARKS = [
  [
    /(Off|Slash)(Icon)?$/,
    /Off|Slash|Break|Broken|Unlink|Disabled|Clear|RemoveFormatting|Toggle|Power|None|Ban|Prohibit|NoSymbol|^(Icon)?Volume(3|Xmark)?$/,
  ],
  [/Plus/, /Plus|Add|ZoomIn|Apps/],
  [/Minus/, /Minus|ZoomOut/],
];
const OPPOSITES = [
  ["Left", "Right"],
  ["Up", "Down"],
].flatMap((pair) => [pair, pair.toReversed()]);
const says = (name, word) => RegExp(`${word}(?![a-z])`).test(name);

const PAIRS = [
  ["lucide", "phosphor"],
  ["phosphor", "tabler"],
  ["heroicons", "lucide"],
  ["fontAwesome", "phosphor"],
  ["tabler", "lucide"],
];

describe.each(sample(PAIRS, 1))("from %s to %s", (from, library) => {
  const marked = open(from).icons.filter(({ name }) =>
    /Off|Slash|Plus|Minus|Left|Right|Up|Down/.test(name),
  );

  test("no sure match drops a sign or turns round", () => {
    const sure = sample(marked, 60)
      .map(({ name }) => ({ name, ...match(from, name, library) }))
      .filter(({ confidence }) => confidence === "sure");
    const isWrong = ({ name, to }) =>
      MARKS.some(([mark, kept]) => mark.test(name) && !kept.test(to)) ||
      OPPOSITES.some(
        ([way, other]) =>
          says(name, way) && !says(name, other) && says(to, other) && !says(to, way),
      );
    expect(sure.length).toBeGreaterThan(5);
    expect(sure.filter(isWrong).map(({ name, to }) => `${name} ${to}`)).toEqual([]);
  });
});
