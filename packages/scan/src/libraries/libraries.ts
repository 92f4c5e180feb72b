export type LibraryId = "phosphor" | "lucide" | "tabler" | "heroicons" | "react-icons";

type IconModule = [set: string, file: string] | undefined;

export interface Library {
  id: LibraryId;
  /** The name that people know it by. */
  title: string;
  package: string;
  /** Matches a subpath that exports a whole set of icons, and gives the set's usual subpath. */
  set(subpath: string): string | undefined;
  /** Matches the subpath of one icon's module, and gives its set's subpath and its file's name. */
  icon(subpath: string): IconModule;
  /** The documented subpath of one icon's module. */
  iconPath?(set: string, file: string): string;
  /** The export name that the library prefers for the icon in a file. */
  nameOf(file: string): string;
  /** Tells icons from the other exports of a set, without the library installed. */
  isIcon(name: string): boolean;
}

const pascalCase = (text: string): string =>
  text.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());

const PHOSPHOR_OTHERS = /^(Icon(Base|Context|Props|Weight)?|SSR|SSRBase)$/;
const LUCIDE_OTHERS =
  /^(Icon(Node)?|SVGAttributes|Lucide(Provider|Props|Context|Config|Icon(Node|Data)?))$/;

export const LIBRARIES: readonly Library[] = [
  {
    id: "phosphor",
    title: "Phosphor",
    package: "@phosphor-icons/react",
    set: (path) => (path === "" ? "" : /^(\/dist)?\/ssr$/.test(path) ? "/ssr" : undefined),
    icon: (path: string): IconModule => {
      const [, folder, file] = /^(?:\/dist\/(csr|ssr|icons))?\/([A-Z]\w*)$/.exec(path) ?? [];
      return file ? [folder === "ssr" ? "/ssr" : "", file] : undefined;
    },
    iconPath: (set, file) => `/dist/${set ? "ssr" : "csr"}/${file}`,
    nameOf: (file) => `${file}Icon`,
    isIcon: (name) => /^[A-Z]/.test(name) && !PHOSPHOR_OTHERS.test(name),
  },
  {
    id: "lucide",
    title: "Lucide",
    package: "lucide-react",
    set: (path) => (path === "" || path === "/icons" ? "" : undefined),
    icon: (path: string): IconModule => {
      const file = /^(?:\/dist\/esm)?\/icons\/([a-z\d-]+)(?:\.m?js)?$/.exec(path)?.[1];
      return file && file !== "index" ? ["", file] : undefined;
    },
    iconPath: (_, file) => `/icons/${file}`,
    nameOf: pascalCase,
    isIcon: (name) => /^[A-Z]/.test(name) && !LUCIDE_OTHERS.test(name),
  },
  {
    id: "tabler",
    title: "Tabler",
    package: "@tabler/icons-react",
    set: (path) => (path === "" ? "" : undefined),
    icon: (path: string): IconModule => {
      const file = /^(?:\/dist\/esm)?\/icons\/(Icon\w+)(?:\.m?js)?$/.exec(path)?.[1];
      return file ? ["", file] : undefined;
    },
    iconPath: (_, file) => `/icons/${file}`,
    nameOf: (file) => file,
    isIcon: (name) => /^Icon[A-Z\d]/.test(name) && !/^Icon(Node|Props)$/.test(name),
  },
  {
    id: "heroicons",
    title: "Heroicons",
    package: "@heroicons/react",
    set: (path) => /^(\/\d\d\/(?:solid|outline))(?:\/esm)?(?:\/index(?:\.js)?)?$/.exec(path)?.[1],
    icon: (path: string): IconModule => {
      const [, set, file] =
        /^(\/\d\d\/(?:solid|outline))(?:\/esm)?\/(\w+Icon)(?:\.js)?$/.exec(path) ?? [];
      return file ? [set!, file] : undefined;
    },
    iconPath: (set, file) => `${set}/${file}`,
    nameOf: (file) => file,
    isIcon: (name) => /^[A-Z]\w*Icon$/.test(name),
  },
  {
    id: "react-icons",
    title: "react-icons",
    package: "react-icons",
    set: (path) => /^(\/(?!lib\b|index\b)[a-z]+\d?)(?:\/index(?:\.m?js)?)?$/.exec(path)?.[1],
    icon: () => undefined,
    nameOf: (file) => file,
    isIcon: (name) => /^[A-Z]/.test(name),
  },
];
