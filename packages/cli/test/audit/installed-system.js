import { transformSync } from "esbuild";

const SOURCES = {
  icons: `import { createIconSystem, defineIcon } from "@iconlayer/react";
import { ArrowLeft, Pencil, Plus, Trash2 } from "lucide-react";
export const { Icon, IconProvider, isIconName } = createIconSystem({
  icons: { add: Plus, edit: Pencil, delete: Trash2, back: defineIcon(ArrowLeft, { directional: true }) },
  aliases: { trash: "delete" },
  variants: { subtle: "thin" },
  sizes: { hero: 48, tiny: { size: 10, weight: "bold" } },
  colors: { danger: "crimson" },
});`,
  components: `"use client";
import { Slot } from "@radix-ui/react-slot";
import { forwardRef } from "react";
import { Icon, IconProvider, isIconName } from "./icons.js";
export const Button = forwardRef(function Button({ icon, iconSize, label, asChild = false, busy, children, ...rest }, ref) {
  const Tag = asChild ? Slot : "button";
  if (busy) return <button disabled>Working</button>;
  return (
    <Tag ref={ref} aria-label={label} {...rest}>
      {typeof icon === "string" ? <Icon name={icon} size={iconSize} /> : icon}
      {children && <span>{children}</span>}
    </Tag>
  );
});
export const ToolButton = ({ glyph, ...rest }) => <Button icon={glyph} {...rest} />;
export const CloseButton = ({ label = "Close" }) => <Button icon="delete" label={label} />;
export const QuietButton = ({ icon, text }) => (
  <a href="#"><Icon name={icon} /><span className="sr-only">{text}</span></a>
);
export const Glyph = (props) => <span className="glyph"><Icon {...props} /></span>;
export const Small = (props) => <Icon {...props} size="sm" />;
export const Mapped = ({ size, ...rest }) => <Icon size={size === "big" ? "lg" : "sm"} {...rest} />;
export const Avatar = ({ icon }) => (isIconName(icon) ? <Icon name={icon} /> : <img src={icon} alt="" />);
export const Menu = ({ items }) => <ul>{items.map((item) => <li><Icon name={item.icon} />{item.text}</li>)}</ul>;
export const Theme = (props) => <IconProvider colors={{ brand: "teal" }} {...props} />;`,
  index: 'export * from "./icons.js";\nexport * from "./components.js";',
};

/** The files of `@acme/icons` in an app's `node_modules`, as a bundler publishes them. */
export function installedSystem(app, { minify = false } = {}) {
  const folder = `${app}/node_modules/@acme/icons`;
  const manifest = {
    name: "@acme/icons",
    type: "module",
    exports: { ".": "./dist/index.js", "./styles.css": "./styles.css" },
    peerDependencies: { "@iconlayer/react": "*", react: "*" },
  };
  const built = Object.entries(SOURCES).map(([name, source]) => [
    `${folder}/dist/${name}.js`,
    transformSync(source, { loader: "jsx", jsx: "automatic", minify }).code,
  ]);
  return {
    "package.json": JSON.stringify({ workspaces: [app] }),
    [`${app}/package.json`]: '{ "dependencies": { "next": "16", "react": "19" } }',
    [`${folder}/package.json`]: JSON.stringify(manifest),
    [`${folder}/styles.css`]: "",
    ...Object.fromEntries(built),
  };
}
