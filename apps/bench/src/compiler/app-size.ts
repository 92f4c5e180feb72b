import iconlayer from "@iconlayer/compiler/vite";
import { gzipSize } from "@iconlayer/test-kit";
import unpluginIcons from "unplugin-icons/vite";
import type { PluginOption } from "vite";
import { bundleApp } from "./bundle-app.js";
import { chooseIcons, LIBRARIES, type BenchLibrary, type LibraryName } from "./icons.js";
import { inProject } from "./project.js";

export interface Scenario {
  library: LibraryName;
  count: number;
  /** Each icon is filled while `on` is set. */
  toggles?: boolean;
  themed?: boolean;
}

export type Way = "library" | "plugin only" | "uncompiled" | "compiled" | "unplugin-icons";

type Writer = (
  library: BenchLibrary,
  names: string[],
  scenario: Scenario,
) => [string, PluginOption?];

/** The most that a compiled app may weigh, over the same app on the library alone. */
export const SIZE_TARGETS: (Scenario & { max: number })[] = [
  { library: "Phosphor", count: 20, toggles: true, max: 0.45 },
  { library: "Lucide", count: 20, max: 1.1 },
];

const app = (imports: string[], elements: string[], wrapper = "", props = ""): string =>
  `${imports.join("\n")}
  globalThis.App = ({ on }) => <${wrapper}${props}>${elements.join("")}</${wrapper}>;`;

/** The ways to write one app. */
const WAYS: Record<Way, Writer> = {
  library({ from, exportOf }, names, { toggles }) {
    const props = toggles && from.includes("phosphor") ? 'weight={on ? "fill" : "regular"}' : "";
    const tags = names.map(exportOf);
    const elements = tags.map((tag) => `<${tag} ${props} />`);
    return [app([`import { ${tags} } from "${from}";`], elements)];
  },

  uncompiled({ from, exportOf }, names, { toggles, themed }) {
    const props = toggles ? 'variant={on ? "active" : "default"}' : "";
    const tags = names.map(exportOf);
    const imports = [
      `import { Icon${themed ? ", IconProvider" : ""} } from "@iconlayer/react";`,
      `import { ${tags} } from "${from}";`,
    ];
    const elements = tags.map((tag) => `<Icon icon={${tag}} ${props} />`);
    return [themed ? app(imports, elements, "IconProvider", " size={20}") : app(imports, elements)];
  },

  "plugin only": (...scenario) => [WAYS.library(...scenario)[0], iconlayer()],

  compiled: (...scenario) => [WAYS.uncompiled(...scenario)[0], iconlayer()],

  "unplugin-icons"({ iconify }, names, { toggles }) {
    const imports = names.flatMap((name, at) => [
      `import A${at} from "~icons/${iconify}/${name}";`,
      toggles ? `import B${at} from "~icons/${iconify}/${name}-fill";` : "",
    ]);
    const elements = names.map((_, at) =>
      toggles ? `{on ? <B${at} /> : <A${at} />}` : `<A${at} />`,
    );
    return [app(imports, elements), unpluginIcons({ compiler: "jsx", jsx: "react" })];
  },
};

/** One way to write an app, built. */
export function buildApp(way: Way, scenario: Scenario): Promise<string> {
  const library = LIBRARIES[scenario.library];
  const [source, plugin] = WAYS[way](library, chooseIcons(library, scenario.count), scenario);
  return inProject({ "app.jsx": source }, (root) => bundleApp(root, plugin));
}

export const appSize = async (way: Way, scenario: Scenario): Promise<number> =>
  gzipSize(await buildApp(way, scenario));
