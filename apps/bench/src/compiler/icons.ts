import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const words = (text: string): string[] => text.split(/\s+/);
const pascalCase = (name: string): string =>
  name.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());

const PHOSPHOR = words(`heart house magnifying-glass gear user bell star trash plus x check
  arrow-left caret-down calendar envelope pencil download lock camera bookmark`);
const LUCIDE = words(`heart house search settings user bell star trash plus x check
  arrow-left chevron-down calendar mail pencil download lock camera bookmark`);
const homeFor = (name: string): string => (name === "house" ? "home" : name);
const iconifyNames = (set: string): string[] =>
  Object.entries<{ hidden?: boolean }>(require(`@iconify-json/${set}/icons.json`).icons)
    .filter(([name, { hidden }]) => !hidden && !/-(thin|light|bold|fill|duotone)$|\d/.test(name))
    .map(([name]) => name);
const exportsOf = (specifier: string, pattern: RegExp): string[] =>
  Object.keys(require(specifier)).filter((name) => pattern.test(name));

export interface BenchLibrary {
  from: string;
  /** Its prefix in Iconify. */
  iconify?: string;
  /** Twenty icons, which are simpler than its average one and so flatter the runtime less. */
  everyday: string[];
  all(): string[];
  exportOf(name: string): string;
}

export type LibraryName = "Phosphor" | "Lucide" | "Tabler" | "react-icons";

export const LIBRARIES: Record<LibraryName, BenchLibrary> = {
  Phosphor: {
    from: "@phosphor-icons/react",
    iconify: "ph",
    everyday: PHOSPHOR,
    all: () => iconifyNames("ph"),
    exportOf: (name) => `${pascalCase(name)}Icon`,
  },
  Lucide: {
    from: "lucide-react",
    iconify: "lucide",
    everyday: LUCIDE,
    all() {
      const { icons } = require("lucide-react");
      return iconifyNames("lucide").filter((name) => pascalCase(name) in icons);
    },
    exportOf: pascalCase,
  },
  Tabler: {
    from: "@tabler/icons-react",
    everyday: LUCIDE.map((name) => `Icon${pascalCase(homeFor(name))}`),
    all: () => exportsOf("@tabler/icons-react", /^Icon[A-Z](?!.*Filled$)/),
    exportOf: (name) => name,
  },
  "react-icons": {
    from: "react-icons/fi",
    everyday: LUCIDE.map((name) => `Fi${pascalCase(name === "pencil" ? "edit" : homeFor(name))}`),
    all: () => exportsOf("react-icons/fi", /^Fi/),
    exportOf: (name) => name,
  },
};

/** Up to twenty everyday icons; for more, names at even steps through the alphabet. */
export function chooseIcons({ everyday, all }: BenchLibrary, count: number): string[] {
  if (count <= everyday.length) return everyday.slice(0, count);
  const names = all().sort();
  return Array.from({ length: count }, (_, at) => names[Math.floor((at * names.length) / count)]!);
}
