/**
 * The kinds of value that decide what is drawn. `use` draws with one that arrives as `Got`, and draws
 * something else with the `decoy`. What has no visible use may be kept whole, and then proves nothing.
 * So `beside` uses the same value plainly, as `Seen`.
 */
export const CARGO = {
  "a library's component": {
    value: "Bell",
    decoy: "Star",
    use: '<Got weight="fill" />',
    beside: "<Seen />",
  },
  "an icon for Icon": {
    value: "Bell",
    decoy: "Star",
    use: '<Icon icon={Got} variant="active" />',
    beside: "<Icon icon={Seen} />",
  },
  "an icon to derive from": {
    value: "Sun",
    decoy: "Star",
    use: '<Icon icon={Got} weight="fill" />',
    beside: "<Icon icon={Seen} />",
  },
  "a weight": { value: '"fill"', decoy: '"thin"', use: "<Bell weight={Got} />" },
  "a variant": {
    value: '"active"',
    decoy: '"inactive"',
    use: "<Icon icon={Bell} variant={Got} />",
  },
  "a name": { value: '"heart"', decoy: '"bell"', use: "<System.Icon name={Got} />" },
  "an alias": { value: '"like"', decoy: '"bell"', use: "<System.Icon name={Got} />" },
  props: {
    value: '({ name: "heart", variant: "active", mirrored: true })',
    decoy: '({ name: "bell" })',
    use: "<System.Icon {...Got} />",
  },
  "a provider's icons": {
    value: "({ heart: Sun })",
    decoy: "({ bell: Sun })",
    use: '<System.IconProvider icons={Got}><System.Icon name="like" weight="bold" /></System.IconProvider>',
  },
  Icon: {
    value: "Icon",
    decoy: "(() => null)",
    use: '<Got icon={Bell} variant="active" />',
    beside: "<Seen icon={Bell} />",
  },
  "a system's Icon": {
    value: "System.Icon",
    decoy: "(() => null)",
    use: '<Got name="heart" variant="active" />',
    beside: '<Seen name="bell" />',
  },
  "a provider": {
    value: "IconProvider",
    decoy: "(() => null)",
    use: '<Got variant="active"><Icon icon={Bell} /></Got>',
    beside: "<Seen size={9} />",
  },
  "a library's provider": {
    value: "IconContext.Provider",
    decoy: "(() => null)",
    use: '<Got value={{ weight: "fill" }}><Bell /></Got>',
    beside: "<Seen value={{}} />",
  },
  "a team's component": {
    value: '(({ icon = "bell", variant }) => createElement(System.Icon, { name: icon, variant }))',
    decoy: "(() => null)",
    use: '<Got icon="heart" variant="active" />',
    beside: "<Seen />",
  },
  "an element": {
    value: "createElement(Icon, { icon: Bell })",
    decoy: "createElement(Icon, { icon: Star })",
    use: '<Icon {...Got.props} variant="active" />',
    beside: "{Seen}",
  },
};

/** A route's code or file, carrying a value. */
export const load = (text, { value, decoy }) =>
  text.replaceAll("$value", value).replaceAll("$decoy", decoy);

/** The program in which a route brings a value to the place that draws with it. */
export function carry(route, cargo) {
  const { code, seen = "const Seen = $value;" } = route;
  const app = `${code}
    ${cargo.beside ? seen : ""} export default () => <>${cargo.use}${cargo.beside ?? ""}</>;`;
  const files = Object.entries({ ...route.files, "app.tsx": app });
  return {
    ...route,
    files: Object.fromEntries(files.map(([at, text]) => [at, load(text, cargo)])),
  };
}

/** The route, and where a file exports its value, the same with a plain import of that file too. */
export function withPlainImport(route) {
  const { name, files = {} } = route;
  const path = Object.keys(files).find((each) => files[each] === "export const it = $value;");
  if (!path || files[".gitignore"] === path) return [route];
  // Unforeseen links are checked file by file, so there the plain import is another file's.
  const from = route.mayRefuse ? "./seen.js" : `./${path}`;
  const passing = route.mayRefuse && { "seen.js": `export { it } from "./${path}";` };
  const seen = `import { it as Seen } from "${from}";`;
  const twin = { name: `${name}, and a plain import`, seen, files: { ...files, ...passing } };
  return [route, { ...route, ...twin }];
}

export const DIRECT = { code: "const Got = $value;" };
