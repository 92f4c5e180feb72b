// Random JSX, and the options of a random system.
import fc from "fast-check";

const { constantFrom: oneOf, oneof, tuple } = fc;
const joined = (...parts) => tuple(...parts).map((texts) => texts.join(" "));
const maybe = (part) => oneof(oneOf(""), oneOf(""), part);
const quoted = (...words) => oneOf(...words.map((word) => `"${word}"`));

/** The ways to write a value, some of which the compiler can follow. */
const written = (value) =>
  oneof(
    { weight: 6, arbitrary: value },
    tuple(oneOf("yes", "!yes"), value, value).map(([test, a, b]) => `${test} ? ${a} : ${b}`),
    tuple(oneOf("yes", "!yes"), value).map(([test, a]) => `${test} ? ${a} : undefined`),
    tuple(value, value).map(([a, b]) => `({ a: ${a}, ...{ b: ${b} } })[key]`),
    tuple(value, value).map(([a, b]) => `[${a}, ${b}].find((_, at) => at > 0)`),
    value.map((a) => `hide(${a})`),
    value.map((a) => `((box) => (Reflect.set(box, "it", ${a}), box.it))({})`),
    value.map((a) => `Object.assign({}, { it: ${a} }).it`),
    value.map((a) => `new Map([[key, ${a}]]).get("b")`),
  );
const prop = (name, value) =>
  oneof(
    { weight: 8, arbitrary: written(value).map((text) => `${name}={${text}}`) },
    value.map((text) => `{...{ ${name}: ${text} }}`),
    value.map((text) => `{...hide({ ${name}: ${text} })}`),
  );

const weight = quoted("thin", "light", "regular", "bold", "fill", "duotone");
const variant = quoted("default", "inactive", "active", "featured", "emphasis", "soft");
export const component = oneOf("Heart", "Bell", "Sun", "Flag", "Beaker");
const icon = oneof(
  { weight: 3, arbitrary: component },
  oneOf("Shared"),
  tuple(component, oneOf("", "derive: false", "derive: true", "directional: true")).map(
    ([a, options]) => `defineIcon(${a}, { ${options} })`,
  ),
  tuple(weight, component, weight, component).map(
    ([v, a, w, b]) => `defineIcon({ ${v}: ${a}, ${w}: ${b} })`,
  ),
);
const variants = tuple(variant, weight).map(([from, to]) => `{ ${from}: ${to} }`);
const icons = tuple(icon, icon, icon).map(([a, b, c]) => `{ a: ${a}, b: ${b}, c: ${c} }`);
const replacements = tuple(oneOf("a", "b", "c", "old", "none"), icon).map(
  ([n, a]) => `{ ${n}: ${a} }`,
);
const name = quoted("a", "b", "c", "old", "none");
const states = tuple(oneOf("selected", "hover"), variant).map(([on, as]) => `{ ${on}: ${as} }`);
const rarely = (part) => maybe(maybe(part));
const look = joined(
  maybe(prop("variant", variant)),
  rarely(prop("weight", weight)),
  rarely(prop("states", states)),
  rarely(oneOf("mirrored", "rotate={90}", 'directional dir="rtl"')),
);
const owner = oneOf("", "System.", "System.");

const element = joined(
  owner.map((name) => `<${name}Icon`),
  oneof(prop("icon", icon), prop("name", name)),
  look,
  oneOf("/>"),
);
/** An icon as its library renders it. */
const direct = oneof(
  tuple(component, maybe(prop("weight", weight))).map(([tag, props]) => `<${tag} ${props} />`),
  tuple(oneOf("Draw", "Spread", "kit.Draw", "kit.Box"), written(component), maybe(weight)).map(
    ([tag, icon, as]) => `<${tag} icon={${icon}} ${as && `weight=${as}`} />`,
  ),
  tuple(oneOf("memo", "withWeight"), component, maybe(weight)).map(
    ([wrap, tag, as]) => `{createElement(${wrap}(${tag}), ${as ? `{ weight: ${as} }` : null})}`,
  ),
);
const passed = tuple(oneOf("Pass", "kit.Button"), written(icon)).map(
  ([tag, given]) => `<${tag} icon={${given}} />`,
);
/** A name that gets to a system through components and lists. */
const named = oneof(
  tuple(oneOf("Named", "Toolbar"), maybe(prop("icon", name))).map(
    ([tag, given]) => `<${tag} ${given} />`,
  ),
  tuple(written(name), name).map(([a, b]) => `<Menu items={[{ icon: ${a} }, { icon: ${b} }]} />`),
  tuple(name, written(name)).map(
    ([a, b]) => `{[${a}, ${b}].map((id) => <System.Icon name={id} />)}`,
  ),
  written(name).map((given) => `<kit.Slot as={System.Icon} icon={${given}} />`),
  oneOf("{System.iconNames.map((id) => <System.Icon name={id} />)}"),
);
const leaf = oneof(
  { weight: 2, arbitrary: element },
  { weight: 2, arbitrary: named },
  direct,
  passed,
  oneOf("<Pass icon={Logo} />", "<Icon icon={Logo} />"),
);
const wrapped = oneof(
  tuple(oneOf("Clone", "Retype", "Respread", "kit.Tab", "kit.Clone"), oneof(element, direct)).map(
    ([tag, child]) => `<${tag}>${child}</${tag}>`,
  ),
  tuple(written(weight), direct).map(
    ([as, child]) =>
      `<IconContext.Provider value={{ weight: ${as} }}>${child}</IconContext.Provider>`,
  ),
);
const themed = tuple(
  owner,
  joined(look, maybe(prop("variants", variants)), maybe(prop("icons", oneof(icons, replacements)))),
  leaf,
).map(([name, props, child]) => `<${name}IconProvider ${props}>${child}</${name}IconProvider>`);
export const system = joined(
  icons.map((text) => `icons: ${text}, aliases: { old: "b" },`),
  maybe(oneof(icon, quoted("a", "c")).map((text) => `fallback: ${text},`)),
  maybe(variants.map((text) => `variants: ${text},`)),
  maybe(variant.map((text) => `defaults: { variant: ${text} },`)),
  rarely(oneOf("derive: false", "derive: !yes")),
);

export const child = oneof(leaf, themed, wrapped);
