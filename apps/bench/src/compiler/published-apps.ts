import { iconNames } from "@acme/icons";
import iconlayer from "@iconlayer/compiler/vite";
import { gzipSize } from "@iconlayer/test-kit";
import { bundleApp } from "./bundle-app.js";
import { inProject, install } from "./project.js";

/** An app that installs the packages of `apps/publish-example`. */
export interface PublishedApp {
  name: string;
  source: string;
  /** The most that it may weigh with the plugin, in gzipped bytes. */
  max: number;
}

const PACKAGES = ["apps/publish-example/icons", "apps/publish-example/ui"];

/** At even steps through the system's names, so that nobody chose simple ones. */
const LINKED = Array.from(
  { length: 25 },
  (_, at) => iconNames[Math.floor((at * iconNames.length) / 25)],
);

export const PUBLISHED_APPS: PublishedApp[] = [
  {
    name: "One name",
    max: 5000,
    source: `import { Icon } from "@acme/icons";
      globalThis.App = () => <Icon name="edit" />;`,
  },
  {
    name: "25 names through @acme/ui, resting and active",
    max: 8500,
    source: `import { NavLink } from "@acme/ui";
      const PAGES = ${JSON.stringify(LINKED)};
      globalThis.App = ({ current }) =>
        PAGES.map((page) => <NavLink key={page} icon={page} isCurrent={page === current} />);`,
  },
  {
    name: "One name, also under the Phosphor brand",
    max: 5500,
    source: `import { Icon } from "@acme/icons";
      import { PartnerBrand } from "@acme/icons/partner";
      globalThis.App = () => <><Icon name="edit" /><PartnerBrand><Icon name="edit" /></PartnerBrand></>;`,
  },
  {
    name: "Any name, from JSON",
    max: 8500,
    source: `import { Icon } from "@acme/icons";
      globalThis.App = ({ json }) => <Icon name={JSON.parse(json).icon} />;`,
  },
];

export const publishedSize = ({ source }: PublishedApp, isCompiled: boolean): Promise<number> =>
  inProject({ "app.jsx": source }, async (root) => {
    install(root, PACKAGES);
    return gzipSize(await bundleApp(root, isCompiled && iconlayer()));
  });
