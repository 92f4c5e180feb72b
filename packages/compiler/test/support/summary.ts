import { writeProject } from "@iconlayer/test-kit/project";
import { Compiler, createReport } from "../../dist/esm/internal.js";

export const ALL = "regular bold light fill thin duotone";

const HEAD = `import { cloneElement, createElement, memo, useContext } from "react";
import { Icon, IconProvider, createIconSystem, defineIcon, iconWeights } from "@iconlayer/react";
import { HeartIcon as Heart, IconContext, StarIcon as Star } from "@phosphor-icons/react";
import { Bell } from "lucide-react";
`;

export function reportOf(files, options = {}) {
  const compiler = new Compiler({ root: writeProject(files), ...options });
  return createReport(compiler.plan(), compiler.options.root);
}

const short = (name) => name.replace(/(Icon)? \(.*?\)/g, "");

/** Each compiled icon's weights, the icons that are left, and how much of the runtime stays. */
export function summary(code, files = {}, options = {}) {
  const report = reportOf({ "app.tsx": HEAD + code, ...files }, options);
  const { icons, libraryComponents, fullRuntime, partialRuntime } = report;
  const entries = icons.map(({ name, weights }) => [
    short(name),
    weights.map(({ weight }) => weight).join(" "),
  ]);
  const left = libraryComponents.map(({ name }) => short(name)).sort();
  return {
    ...Object.fromEntries(entries),
    ...(left.length > 0 && { left: left.join(" ") }),
    ...(fullRuntime.length > 0 && { adapters: true }),
    ...(fullRuntime.length === 0 && partialRuntime.length > 0 && { partial: true }),
  };
}
