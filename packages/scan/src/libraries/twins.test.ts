import { PACKAGE, writeProject } from "@iconlayer/test-kit/project";
import { expect, test } from "vitest";
import { openIconSet } from "./index.js";

const open = (specifier) => openIconSet(specifier, PACKAGE);
const names = (twins) =>
  Object.fromEntries(Object.entries(twins).map(([weight, { name }]) => [weight, name]));

test.each([
  ["@tabler/icons-react", "IconHeart", "Heart", { fill: "IconHeartFilled" }],
  ["@heroicons/react/24/outline", "HeartIcon", "Heart", { fill: "HeartIcon" }],
  ["@remixicon/react", "RiHeartLine", "Heart", { fill: "RiHeartFill" }],
  ["@fluentui/react-icons", "Heart24Regular", "Heart24", { fill: "Heart24Filled" }],
  ["@ant-design/icons", "HeartOutlined", "Heart", { fill: "HeartFilled", duotone: "HeartTwoTone" }],
  ["@mui/icons-material", "HomeOutlined", "Home", { fill: "Home", duotone: "HomeTwoTone" }],
  ["@mui/icons-material", "StarBorder", "Star", { fill: "Star", duotone: "StarTwoTone" }],
  ["@fortawesome/free-regular-svg-icons", "faHeart", "Heart", { fill: "faHeart" }],
  ["react-bootstrap-icons", "Icon1Circle", "1Circle", { fill: "Icon1CircleFill" }],
  ["iconoir-react", "Heart", "Heart", { fill: "HeartSolid" }],
  ["iconoir-react/regular", "Heart", "Heart", { fill: "Heart" }],
  ["@carbon/icons-react", "Favorite", "Favorite", { fill: "FavoriteFilled" }],
  ["@primer/octicons-react", "HeartIcon", "Heart", { fill: "HeartFillIcon" }],
  ["@radix-ui/react-icons", "HeartIcon", "Heart", { fill: "HeartFilledIcon" }],
  ["react-icons/fa", "FaRegHeart", "Heart", { fill: "FaHeart" }],
  ["react-icons/hi2", "HiOutlineHeart", "Heart", { fill: "HiHeart" }],
  ["react-icons/io5", "IoHeartOutline", "Heart", { fill: "IoHeart" }],
])("%s pairs %s, as %s", (specifier, name, plain, expected) => {
  const set = open(specifier);
  const twins = set.twins(name);
  expect([set.plainName(name), names(twins)]).toEqual([plain, expected]);

  const { weights } = set.readWithTwins(name);
  expect(Object.keys(weights)).toEqual(["regular", ...Object.keys(expected)]);
  expect(weights.regular).toBe(set.read(name).weights.regular);
  expect(weights.fill).toBe(twins.fill.set.read(twins.fill.name).weights.regular);
  expect(weights.fill.slice(2)).not.toEqual(weights.regular.slice(2));
  expect(twins.fill.set.regularOf(twins.fill.name)).toMatchObject({ set, weight: "fill" });
});

test.each([
  ["@tabler/icons-react", 1370],
  ["@heroicons/react/24/outline", 324],
  ["@remixicon/react", 1538],
  ["@fluentui/react-icons", 2827],
  ["react-bootstrap-icons", 701],
  ["iconoir-react", 288],
  ["@ant-design/icons", 200],
  ["@fortawesome/free-regular-svg-icons", 169],
])("%s has a drawn fill for at least %i icons", (specifier, least) => {
  const set = open(specifier);
  expect(set.icons.filter(({ name }) => set.twins(name).fill).length).toBeGreaterThanOrEqual(least);
});

test.each([
  ["@carbon/icons-react", "Add", undefined],
  ["@carbon/icons-react", "Close", undefined],
  ["@carbon/icons-react", "Checkmark", undefined],
  ["@carbon/icons-react", "AddAlt", "AddFilled"],
  ["@carbon/icons-react", "CloseOutline", "CloseFilled"],
  ["@carbon/icons-react", "Play", "PlayFilledAlt"],
  ["@carbon/icons-react", "PlayOutline", "PlayOutlineFilled"],
  ["react-bootstrap-icons", "ShieldCheck", "ShieldFillCheck"],
  ["react-bootstrap-icons", "PersonDash", "PersonFillDash"],
  ["react-bootstrap-icons", "PersonPlus", "PersonPlusFill"],
  ["react-icons/bs", "BsDatabaseAdd", "BsDatabaseFillAdd"],
  ["react-icons/lia", "LiaClone", undefined],
  ["@fluentui/react-icons", "HourglassHalf24Regular", undefined],
])("in %s the picture of %s is filled in %s", (specifier, name, fill) => {
  const set = open(specifier);
  expect(set.twins(name).fill?.name).toBe(fill);
  if (fill) expect(set.regularOf(fill).name).toBe(name);
});

test("an export that is not the twin that its name says is an icon of its own", () => {
  expect(open("@carbon/icons-react").regularOf("PlayFilled")).toBeUndefined();
});

test("a style that repeats the regular drawing is no twin", () => {
  expect(open("@mui/icons-material").twins("AddOutlined")).toEqual({});
});

test("a filled icon stays itself, and keeps its style's word", () => {
  const set = open("@remixicon/react");
  expect(set.readWithTwins("RiHeartFill")).toBe(set.read("RiHeartFill"));
  expect([set.plainName("RiHeartFill"), set.bareName("RiHeartLine")]).toEqual([
    "HeartFill",
    "HeartLine",
  ]);
});

test("a name that only begins like a style's word is not of that style", () => {
  expect(open("react-icons/fa").plainName("FaRegistered")).toBe("Registered");
});

test("an alias has its icon's twins", () => {
  const set = open("@fortawesome/free-regular-svg-icons");
  expect(set.find("faSmile").name).toBe("faFaceSmile");
  expect(names(set.twins("faSmile"))).toEqual({ fill: "faFaceSmile" });
});

test.each([
  ["@mui/icons-material", "HomeOutlined"],
  ["@ant-design/icons", "HeartOutlined"],
  ["react-icons/pi", "PiHeart"],
])("the pale layer of a duotone twin in %s follows the theme", (specifier, name) => {
  const { duotone } = open(specifier).readWithTwins(name).weights;
  expect(JSON.stringify(duotone)).toContain("--icon-secondary-color");
});

test("a twin in another package needs that package in the project", () => {
  const regular = "@fortawesome/free-regular-svg-icons";
  expect(names(open(regular).twins("faHeart"))).toEqual({ fill: "faHeart" });
  expect(openIconSet(regular, writeProject({}, [regular])).twins("faHeart")).toEqual({});
});
