import { ATTRIBUTE, ELEMENT, PRESENTATION } from "./allow-list.js";
import type { Job } from "./job.js";
import { readCss } from "./read-css.js";
import { scopeName, scopeUrls } from "./scope.js";
import { isElement, type Index, type SvgNode, type Values } from "./svg-node.js";

const isAllowed = (name: string): boolean => PRESENTATION.test(name) || ATTRIBUTE.test(name);

/** An attribute's value with its ids scoped. Empty if it is not safe. */
function cleanValue(tag: string, name: string, value: string): string {
  // CSS is checked when it is read.
  if (name === "style") return value;
  if (name === "id") return scopeName(value);
  if (/class|edby/.test(name)) return value.replace(/\S+/g, scopeName);
  if (/^(begin|end)$/.test(name)) {
    return value.replace(/[^;]+/g, (time) =>
      time.replace(/\\/g, "").replace(/^.+(?=\.[a-z])/, scopeName),
    );
  }
  if (name !== "href") return scopeUrls(value);
  // An image would request the page itself for a fragment.
  if (/image/i.test(tag)) return /^data:/.test(value) ? value : "";
  return value[0] === "#" && tag !== "a" ? `#${scopeName(value.slice(1))}` : "";
}

/** Removes all that is not on the allow-list, and scopes ids. Returns what is left. */
export function keepAllowed(root: SvgNode, job: Job): Index {
  const index: Index = { __proto__: null! };

  const visit = (node: SvgNode, inText?: boolean): true => {
    const [tag, attributes, children, style] = node;
    const kept: Values = (node[1] = {});

    for (const key in attributes) {
      const name = key.replace(/^.+:href/, "href");
      const given = attributes[key]!.replace(/\s+/g, " ").trim();
      const value = cleanValue(tag, name, given);
      if (value && isAllowed(name)) kept[name] = value;
      // React 18 and 19 disagree on how to spell `transform-origin` and the like as attributes.
      else if (/^(transform|mask|font|text|baseline)-/.test(name)) {
        readCss(`${name}:${given.replace(/\d(?!\S)/g, "$&px")}`, job, style);
      } else if (given) job.drop?.("attribute", name);
    }

    for (const name of `* ${tag} #${kept.id} .${kept.class?.replace(/ /g, " .")}`.split(" ")) {
      (index[name] ??= []).push(node);
    }

    // In an image a link is only a group.
    if (tag === "a") node[0] = inText ? "tspan" : "g";
    const hasText = /^(t|desc|style)/.test(node[0]);
    node[2] = children.filter((child) => {
      if (!isElement(child)) return hasText;
      const [name, { attributeName = "x", id }] = child;
      const isKept =
        ELEMENT.test(name) &&
        isAllowed(attributeName) &&
        !/^(id|class|style|href)$/.test(attributeName) &&
        // An HTML parser would read elements inside these as HTML.
        !/title|desc|style/.test(tag) &&
        // A title such as "Group 3" would be the icon's tooltip.
        (id || !/title|desc/.test(name));
      if (isKept) return visit(child, hasText);
      job.drop?.("element", name);
    });
    return true;
  };

  visit(root);
  return index;
}
