import { iconWeights } from "@iconlayer/core";

/** The first variant that means a weight. `own` lies over the built-in ones. */
export function variantFor(weight: string, own: Record<string, string> = {}): string | undefined {
  return Object.entries({ ...iconWeights, ...own }).find(([, meant]) => meant === weight)?.[0];
}
