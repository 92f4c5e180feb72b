// Programs that no route and cargo add up to.

const app = (code, rest = {}) => ({
  name: code,
  ...rest,
  files: { "app.tsx": code, ...rest.files },
});
const draws = (jsx, before = "", rest) =>
  app(`${before} export default () => ${jsx};`.trim(), rest);

const BUTTON = 'const Button = ({ icon = "bell" }) => <System.Icon name={icon} />;';
const system = (options) => `const Own = createIconSystem({ ${options} });`;
const ICONS = "icons: { bell: Bell, heart: Heart, star: Star }";

const NAMES = [
  draws("<System.Icon name={`he${'art'}`} />"),
  draws('<System.Icon name={"he" + "art"} />'),
  draws('<System.Icon name={"HEART".toLowerCase()} />'),
  draws('<System.Icon name="h&#101;art" />'),
  draws('<System.Icon name={"h\\x65art"} />'),
  draws("<System.Icon name={name} />", 'let name = "he"; name += "art";'),
  draws("<System.Icon name={Name.Like} />", 'enum Name { Like = "heart" }'),
  draws("<System.Icon name={Name[0]} />", "enum Name { heart }"),
  draws("<System.Icon name={heart.name} />", "function heart() {}"),
  draws('[..."a,heart".split(",")].map((name) => <System.Icon name={name} />)'),
  draws("Object.keys({ heart: 1 }).map((name) => <System.Icon name={name} />)"),
  draws("Object.entries({ heart: 1 }).map(([name]) => <System.Icon name={name} />)"),
  draws(
    "all",
    "const all = []; for (const name in { heart: 1 }) all.push(<System.Icon name={name} />);",
  ),
  draws("System.iconNames.map((name) => <System.Icon name={name} />)"),
  draws('<p title={System.iconNames.join()}><System.Icon name="bell" /></p>'),
  draws('<System.Icon name={System.isIconName("star") ? "heart" : "bell"} />'),
  draws('<p title={JSON.stringify(System.vocabulary)}><System.Icon name="bell" /></p>'),
  draws(
    '<p title={`${Own.vocabulary.directional}`}><Own.Icon name="bell" /></p>',
    system(`${ICONS}, directional: ["heart"]`),
  ),
  draws(
    '<><System.Icon name={useState(first)[0]} /><System.Icon name="bell" /></>',
    'const first = () => "heart";',
  ),
  draws(
    "<Late />",
    'const next = () => "heart"; const Late = () => { const [name, set] = useState("bell"); if (name === "bell") set(next); return <System.Icon name={name} />; };',
  ),
  draws("<System.Icon name={data.icon} />", 'import data from "./data.json";', {
    files: { "data.json": '{ "icon": "heart" }' },
  }),
  draws("<System.Icon name={NAME} />", "declare const NAME: 'bell';", {
    settings: () => ({
      more: { define: { NAME: '"heart"', "process.env.NODE_ENV": '"production"' } },
    }),
  }),
  draws('<System.Icon name="bell" {...{ name: "heart" }} />'),
  draws('<System.Icon {...{ name: "heart" }} name={undefined} icon={Star} />'),
  draws('<><Button icon="heart" /><Button /></>', BUTTON),
  draws('Button({ icon: "heart" })', BUTTON),
  draws('[{ icon: "heart" }].map(Button)', BUTTON),
  draws('cloneElement(<Button />, { icon: "heart" })', BUTTON),
  draws(
    '<Outer icon="heart" />',
    `${BUTTON} const Outer = ({ id, ...rest }) => <Button {...rest} />;`,
  ),
  draws(
    "<Box as={Button} icon='heart' />",
    `${BUTTON} const Box = ({ as: Tag, ...rest }) => <Tag {...rest} />;`,
  ),
  draws(
    "<Liked />",
    `${BUTTON} const preset = (Tag) => () => <Tag icon="like" />; const Liked = preset(Button);`,
  ),
  draws(
    '<Menu.Item icon="heart" />',
    `${BUTTON} const Menu = Object.assign(() => null, { Item: Button });`,
  ),
  draws("<Named>heart</Named>", "const Named = ({ children }) => <System.Icon name={children} />;"),
  draws(
    "<Each>{(name) => <System.Icon name={name} />}</Each>",
    'const Each = ({ children }) => children("heart");',
  ),
  draws(
    "<Old />",
    'class Old extends Component { static defaultProps = { icon: "heart" }; render() { return <System.Icon name={this.props.icon} />; } }',
  ),
  draws(
    "<Late />",
    'const Late = () => { const [name, set] = useState("bell"); if (name === "bell") set("heart"); return <System.Icon name={name} />; };',
  ),
  draws(
    "<Late />",
    'const Late = () => { const ref = useRef("bell"); ref.current = "heart"; return <System.Icon name={ref.current} />; };',
  ),
  draws(
    '<Name value="heart"><Inner /></Name>',
    'const Name = createContext("bell"); const Inner = () => <System.Icon name={useContext(Name)} />;',
  ),
  draws(
    '<Name.Provider value="heart"><Name.Consumer>{(name) => <System.Icon name={name} />}</Name.Consumer></Name.Provider>',
    'const Name = createContext("bell");',
  ),
  draws('jsx(System.Icon, { name: "heart" })', 'import { jsx } from "react/jsx-runtime";'),
];

const SYSTEMS = [
  draws('<Own.Icon name="none" />', system(`${ICONS}, fallback: "star"`)),
  draws('<Own.Icon name="none" weight="fill" />', system(`${ICONS}, fallback: Sun`)),
  draws(
    '<Own.Icon name="old" />',
    `const aliases = Object.fromEntries([["old", "star"]]); ${system(`${ICONS}, aliases`)}`,
  ),
  draws(
    '<><Own.Icon name="bell" /><icons.heart weight="fill" /></>',
    `const icons = { bell: Bell, heart: Heart }; ${system("icons")}`,
  ),
  draws(
    '<p title={Object.keys(icons).join()}><Own.Icon name="bell" /></p>',
    `const icons = { bell: Bell, heart: Heart }; ${system("icons")}`,
  ),
  draws(
    '<><Own.Icon name="bell" /><Other.Icon name="heart" /></>',
    `const icons = { bell: Bell, heart: Heart }; ${system("icons")} const Other = createIconSystem({ icons });`,
  ),
  draws(
    '<Own.Icon name="heart" />',
    `const base = { heart: Star }; ${system("icons: { heart: Heart, ...base }")}`,
  ),
  draws('<Own.Icon name="heart" />', system('icons: { ["he" + "art"]: Heart, bell: Bell }')),
  draws('<Own.Icon name="404" />', system("icons: { 404: Heart, bell: Bell }")),
  draws(
    '<Own.Icon name="heart" />',
    `const icons = { bell: Bell }; icons.heart = Heart; ${system("icons")}`,
  ),
  draws(
    '<><One.Icon name="bell" /><Two.Icon name="heart" /></>',
    `const make = () => createIconSystem({ ${ICONS} }); const One = make(), Two = make();`,
  ),
  draws(
    '<Own.Icon name="heart" variant="loud" />',
    `const make = (more) => createIconSystem({ ${ICONS}, ...more }); const Own = make({ variants: { loud: "fill" } });`,
  ),
  draws('<Own.Icon name="heart" />', `import * as icons from "./icons.js"; ${system("icons")}`, {
    files: { "icons.js": "export const bell = Bell, heart = Heart;" },
  }),
  draws(
    '<IconProvider icons={{ heart: Sun }}><System.Icon name="like" variant="active" /></IconProvider>',
  ),
  draws(
    '<System.IconProvider icons={{ like: Sun }}><System.Icon name="like" /></System.IconProvider>',
  ),
  draws(
    '<System.IconProvider icons={{ moon: Sun }}><Icon name="moon" weight="fill" /></System.IconProvider>',
  ),
  draws(
    '<Own.IconProvider icons={{ heart: Sun }}><System.Icon name="heart" /></Own.IconProvider>',
    system("icons: { heart: Flag }"),
  ),
  draws(
    '<System.IconProvider icons={{ heart: Sun }}><IconProvider reset><System.Icon name="heart" /></IconProvider></System.IconProvider>',
  ),
  draws(
    '<System.IconProvider icons={{ heart: undefined }}><System.Icon name="heart" /></System.IconProvider>',
  ),
  draws(
    "<IconProvider icons={{ heart: Heart }}><Peek /></IconProvider>",
    'const Peek = () => <Icon icon={useIconTheme().icons?.heart ?? Star} weight="fill" />;',
  ),
  draws(
    '<IconProvider variant="active"><Peek /></IconProvider>',
    "const Peek = () => <Bell weight={useIconTheme().weight} />;",
  ),
];

const page = (scripts, files = {}) => ({
  name: scripts,
  bundler: "vite",
  files: {
    "index.html": `<!doctype html><html><body>${scripts}</body></html>`,
    "app.tsx": "export default () => <><Icon icon={Bell} /><Heart /></>;",
    "show.js": `import { renderToStaticMarkup } from "react-dom/server";
      export const show = (element) => { globalThis.markup = renderToStaticMarkup(element); };`,
    ...files,
  },
});
const INLINE = `import { createElement as h } from "react"; import { show } from "./show.js";
  import App from "./app.tsx";`;
const PROVIDER = `${INLINE} import { IconProvider } from "@iconlayer/react";
  show(h(IconProvider, { variant: "active", mirrored: true }, h(App)));`;

export const PAGES = [
  page(`<script type="module">${PROVIDER}</script>`),
  page(`<!-- <script type="module"> --><SCRIPT async data-a=">" type=module>${PROVIDER}</SCRIPT>`),
  page(
    `<script type="module">console.assert(true);</script><script type='module'>${PROVIDER}</script>`,
  ),
  page(`<script type="module">${INLINE}
    import { IconContext } from "@phosphor-icons/react/dist/lib/context";
    show(h(IconContext.Provider, { value: { weight: "fill" } }, h(App)));</script>`),
  page(
    `<script type="module">${INLINE} import { Named } from "/named.js";
    show([h(App), h(Named, { name: "heart", weight: "fill" })]);</script>`,
    { "named.js": "export const Named = System.Icon;" },
  ),
  page('<script type="module" src="/made/start.js"></script>', {
    ".gitignore": "made",
    "made/start.js": `// as written\n${PROVIDER.replaceAll('"./', '"../')}`,
  }),
];

const commonJs = (code) =>
  draws("<Inner />", 'import Inner from "./inner.cjs";', {
    name: code,
    files: { "inner.cjs": code, "art.js": "export const Art = Bell, Named = System.Icon;" },
    settings: () => ({ more: { banner: { js: REQUIRE } } }),
  });
const REQUIRE =
  'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);';
const H = 'const h = require("react").createElement, art = require("./art.js");';

const OTHER_FILES = [
  commonJs(`${H} module.exports = () => h(art.Art, { weight: "fill" });`),
  commonJs(`${H} module.exports = () => h(art.Named, { name: "heart", variant: "active" });`),
  commonJs(`${H} const layer = require("@iconlayer/react");
    module.exports = () => h(layer.IconProvider, { variant: "active" }, h(layer.Icon, { icon: art.Art }));`),
  commonJs(`${H} module.exports = () => h(eval("art").Art, { weight: "fill" });`),
  draws("<Page><Icon icon={Bell} /></Page>", 'import Page from "./page.mdx";', {
    files: {
      "page.mdx": `import { IconProvider } from "@iconlayer/react";

export default (props) => <IconProvider variant="active" {...props} />;`,
    },
    settings: () => ({ more: { loader: { ".mdx": "jsx" } } }),
    mayRefuse: "page.mdx",
  }),
  draws(
    '<layer.IconProvider variant="active"><Icon icon={Bell} /></layer.IconProvider>',
    'const layer = await import("@iconlayer/react");',
  ),
  draws(
    '<art.BellIcon weight="fill" />',
    'const art = await import("@phosphor-icons/react/dist/csr/Bell"); console.assert(<Bell />);',
  ),
];

export const WHOLE_PROGRAMS = [...NAMES, ...SYSTEMS, ...PAGES, ...OTHER_FILES];
