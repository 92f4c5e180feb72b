// Each reader is an expression that takes the element in `given` apart, and draws with its parts.

const OF_ICON = [
  '<Icon {...given.props} variant="active" />',
  '<Icon icon={given.props.icon} variant="active" />',
  "((Inner) => <Inner />)(given.props.icon)",
  'createElement(given.props.icon, { weight: "fill" })',
  '(({ props: { icon: Inner } }) => <Inner weight="fill" />)(given)',
  'createElement(Object.values(given?.props)[0], { weight: "fill" })',
  'createElement(Reflect.get(given, "props").icon, { weight: "fill" })',
  "cloneElement(given, { icon: Sun, weight: 'fill' })",
  "given.props.icon === Bell ? <Heart /> : null",
  "given.type === Icon ? given : null",
  "<p title={given.props.icon.displayName}>{given}</p>",
];

const OF_NAME = [
  '<System.Icon {...given.props} name="heart" />',
  'cloneElement(given, { name: "like" })',
  'createElement(given.type, { name: "heart" })',
  '<System.Icon name={given.props.name} variant="active" />',
  '<System.Icon name={given.props.name.replace("bell", "star")} />',
];

const OF_ANY = [
  'cloneElement(given, { weight: "fill" })',
  'React.cloneElement(given, { weight: "fill" })',
  'React["cloneElement"](given, { weight: "fill" })',
  '(({ cloneElement: copy }) => copy(given, { weight: "fill" }))(React)',
  'cloneElement.call(null, given, { weight: "fill" })',
  'cloneElement(...[given, { weight: "fill" }])',
  'cloneElement(given, JSON.parse(\'{ "weight": "fill" }\'))',
  'Children.map(given, (child) => cloneElement(child, { weight: "fill" }))',
  'Children.toArray(given).map((child) => <child.type {...child.props} weight="fill" />)',
  'cloneElement(Children.only(given), { weight: "fill" })',
  '<given.type {...given.props} weight="fill" />',
  '(({ type: Tag, props }) => <Tag {...props} weight="fill" />)(given)',
  '({ ...given, props: { ...given.props, weight: "fill" } })',
  'Object.assign({}, given, { props: Object.assign({ weight: "fill" }, given.props) })',
  'cloneElement((<b>{given}</b>).props.children, { weight: "fill" })',
];

/** Pairs of an element and a reader of it. */
export const READINGS = [
  ...[...OF_ICON, ...OF_ANY].map((reader) => ["<Icon icon={Bell} />", reader]),
  ...[...OF_NAME, ...OF_ANY].map((reader) => ['<System.Icon name="bell" />', reader]),
  ...OF_ANY.map((reader) => ["<Bell />", reader]),
  ["<Icon icon={Bell} />", "cloneElement(given, { mirrored: true, rotate: 90 })"],
  ["<Icon icon={Bell} />", 'cloneElement(given, { states: { hover: "active" } })'],
  ["<Icon icon={Sun} />", 'cloneElement(given, { variant: "active" })'],
  [
    "<IconProvider><Icon icon={Bell} /></IconProvider>",
    'cloneElement(given, { variant: "active" })',
  ],
  [
    "<IconContext.Provider value={{}}><Bell /></IconContext.Provider>",
    'cloneElement(given, { value: { weight: "fill" } })',
  ],
];

/** The ways in which `$element` gets to `$reader`. Each declares the component `Reading`. */
export const DELIVERIES = [
  "const Reading = () => { const given = $element; return $reader; };",
  "const Take = ({ children: given }) => $reader; const Reading = () => <Take>$element</Take>;",
  "const Take = ({ icon: given }) => $reader; const Reading = () => <Take icon={$element} />;",
  "const Take = memo(forwardRef(({ icon: given }, _) => $reader)); const Reading = () => <Take icon={$element} />;",
  "class Take extends Component { render() { const given = this.props.children; return $reader; } } const Reading = () => <Take>$element</Take>;",
  "function Take() { const given = arguments[0].children; return $reader; } const Reading = () => <Take>$element</Take>;",
  "const Take = ({ render }) => { const given = render(); return $reader; }; const Reading = () => <Take render={() => $element} />;",
  "const Inner = () => $element; const Reading = () => { const given = Inner(); return $reader; };",
  "const Take = ({ children }) => { const given = children.type(); return $reader; }; const Inner = () => $element; const Reading = () => <Take><Inner /></Take>;",
  "const Take = ({ children }) => { const given = children.props.children; return $reader; }; const Reading = () => <Take><span>$element</span></Take>;",
  "const Slot = createContext(); const Take = () => { const given = useContext(Slot); return $reader; }; const Reading = () => <Slot.Provider value={$element}><Take /></Slot.Provider>;",
  "const Take = (page) => { const given = page.block; return $reader; }; const data = { block: {} }; const Reading = () => <Take {...data} block={$element} />;",
  "const Reading = () => [{ it: $element }].map(({ it: given }) => $reader);",
  "const Reading = () => { const [given] = useState(() => $element); return $reader; };",
];

export const deliver = (delivery, [element, reader]) =>
  delivery.replace("$element", element).replace("$reader", reader);
