import { ATTRIBUTE, ELEMENT, INERT, PRESENTATION } from "./allow-list.js";
import type { Job } from "./job.js";
import { scopeName, scopeReference, scopeUrls } from "./scope.js";
import type { SvgNode, Values } from "./svg-node.js";

const isAllowed = (name: string): boolean => PRESENTATION.test(name) || ATTRIBUTE.test(name);

/** An attribute's value with its ids scoped. Undefined if it is not safe. */
function cleanValue(tag: string, name: string, value: string, job: Job): string | undefined {
  const refer = (id: string): string => scopeReference(id, job);
  if (name === "id") return scopeName(value);
  if (name === "class") return value.replace(/\S+/g, scopeName);
  // CSS is checked when it is read.
  if (name === "style" || name === "aria-label") return value;
  if (/edby$/.test(name)) return value.replace(/\S+/g, refer);
  if (name === "begin" || name === "end") {
    return value.replace(/[^;]+/g, (time) =>
      time.replace(/^.+(?=\.[a-z])/i, (id) => refer(id.replaceAll("\\", ""))),
    );
  }
  if (name !== "href") return scopeUrls(value, job);
  // An <image> would request the page itself for a fragment.
  if (value[0] === "#" && tag !== "image") return `#${refer(value.slice(1))}`;
  return /image/i.test(tag) && /^data:/.test(value) ? value : undefined;
}

/** Removes all that is not on the allow-list, and scopes ids. Returns the elements, in order. */
export function keepAllowed(root: SvgNode, job: Job): SvgNode[] {
  const nodes: SvgNode[] = [];

  const visit = (node: SvgNode, inText?: boolean): void => {
    const { tag, attributes } = node;
    const kept: Values = {};
    nodes.push(node);
    for (const key in attributes) {
      const name = key.endsWith(":href") && !attributes.href ? "href" : key;
      const given = attributes[key]!.trim();
      const value = isAllowed(name) && cleanValue(tag, name, given, job);
      if (value) kept[name] = value;
      // React 18 and 19 disagree on how to spell these as attributes.
      else if (/^(transform-origin|mask-type)$/.test(name)) {
        const css = given.replace(/\d(?![\w.%])/g, "$&px");
        attributes.style = kept.style = `${name}:${css};${attributes.style ?? ""}`;
      } else if (given && name !== "media" && !INERT.test(name)) job.drop("attribute", name);
    }
    node.attributes = tag === "style" ? attributes : kept;

    // In an image a link is only a group.
    if (tag === "a") {
      node.tag = inText ? "tspan" : "g";
      delete kept.href;
    }
    // An HTML parser would read elements inside these as HTML.
    const onlyText = /^(title|desc|style)$/.test(tag);
    const hasText = onlyText || /^t/.test(node.tag);
    node.children = node.children.filter((child) => {
      if (typeof child === "string") return hasText && child;
      const animated = child.attributes.attributeName ?? "x";
      const isSafe = isAllowed(animated) && !/^(href|id|class|style|begin|end|aria)/.test(animated);
      if (!onlyText && isSafe && ELEMENT.test(child.tag)) {
        visit(child, hasText);
        return true;
      }
      if (!INERT.test(child.tag)) job.drop("element", child.tag);
    });
  };

  visit(root);
  return nodes;
}
