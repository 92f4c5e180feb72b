import { openIconSet } from "@iconlayer/scan";
import { expect, test } from "vitest";
import { add } from "../support/artwork.js";
import { loadModule, weightsOf } from "../support/load-icons.js";
import { createProject } from "../support/run-cli.js";

const PAIR = "regular fill";

test("library icons become modules, with their twins as weights and their licence", async () => {
  const project = createProject({ "svg/add.svg": add });
  const sources = ["svg", "tabler:Briefcase=work,HeartFilled", "lucide:Mail", "heroicons:bell"];
  const { code, stdout } = await project.run("generate", ...sources, "--out", "out");
  expect(code).toBe(0);
  expect(stdout).toMatch(/Icons from @tabler\/icons-react [\d.]+, MIT licence/);
  expect(project.read("out/mail.ts")).toMatch(/^\/\/ Icons from lucide-react [\d.]+, ISC licence/m);

  const { icons, Work } = await loadModule(project);
  expect(weightsOf(icons)).toEqual({
    add: "regular",
    bell: PAIR,
    "heart-filled": "regular",
    mail: "regular",
    work: PAIR,
  });
  const tabler = openIconSet("@tabler/icons-react", project.dir);
  expect(Work.weights.fill).toEqual(tabler.read("IconBriefcaseFilled").weights.regular);
});

test("each library's icon is found by its name, its export or its twin's", async () => {
  const expected = {
    "remix:heart=a,RiHeartFill=b,RiStarLine": { a: PAIR, b: PAIR, star: PAIR },
    "mui:Favorite,home": { favorite: "regular fill duotone", home: "regular fill duotone" },
    "ant:BellOutlined": { bell: "regular fill duotone" },
    "fluent:Mail24Regular": { "mail-24": PAIR },
    "bootstrap:cart": { cart: PAIR },
    "iconoir:Cookie,Flash": { cookie: "regular", flash: PAIR },
    "iconsax-reactjs:Wallet": { wallet: "regular fill duotone" },
    "@fortawesome/free-regular-svg-icons:faUser": { user: PAIR },
    "hugeicons:Rocket01Icon": { "rocket-01": "regular" },
    "react-icons/ri:RiMoonLine": { "ri-moon-line": PAIR },
  };
  const project = createProject();
  const result = await project.run("generate", ...Object.keys(expected), "--out", "out");
  expect(result).toMatchObject({ code: 0, stderr: "" });
  const { icons } = await loadModule(project);
  const sorted = (weights) =>
    Object.fromEntries(Object.entries(weights).map(([name, it]) => [name, it.split(" ").sort()]));
  expect(sorted(weightsOf(icons))).toEqual(sorted(Object.assign({}, ...Object.values(expected))));
  const mui = openIconSet("@mui/icons-material", project.dir);
  expect(icons.favorite.weights.regular[2]).toEqual(mui.read("FavoriteBorder").weights.regular[2]);
});

test("a folder goes before a library of its name", async () => {
  const project = createProject({ "lucide/add.svg": add });
  expect((await project.run("generate", "lucide", "--out", "out")).stdout).toMatch(/^1 icon/);
});

test("a catalog and a sprite have twins as weights, not as icons", async () => {
  const project = createProject();
  await project.run("catalog", "remix", "--out", "catalog");
  const names = project.read("catalog/index.d.ts");
  expect(names).toContain('"heart"');
  expect(names).not.toMatch(/"heart-(line|fill)"/);

  await project.run("sprite", "tabler:heart", "--out", "out", "--inline", "--no-derive");
  expect(project.read("out/heart.ts")).toContain("weights: { regular, fill }");
});
