import { isLayerSpecifier, libraryReferences, type Origins } from "@iconlayer/scan";
import type { Reference, SourceFile } from "@iconlayer/scan";
import type { Fault } from "../fault.js";
import { findDirectRenders, type DirectRender } from "./find-direct-renders.js";
import { findSettings, type Setting } from "./find-settings.js";
import type { ProjectFacts } from "./project-facts.js";

/** A rule. It reports only in the file that it is given. */
export type Check = (facts: FileFacts) => Iterable<Fault>;

/** What several rules need to know of one file, worked out once. */
export class FileFacts {
  readonly origins: Origins;
  #references?: Reference[];
  #settings?: Setting[];
  #directRenders?: DirectRender[];

  constructor(
    readonly around: ProjectFacts,
    readonly file: SourceFile,
  ) {
    this.origins = around.origins;
  }

  /** The places that use something of an icon library or of the layer. */
  get references(): Reference[] {
    return (this.#references ??= libraryReferences(this.around.iconOrigins, this.file));
  }

  get settings(): Setting[] {
    const { project, tracer } = this.around;
    const hasLayer = (): boolean => [...project.links.byPackage.keys()].some(isLayerSpecifier);
    return (this.#settings ??= hasLayer() ? findSettings(tracer, this.file) : []);
  }

  get directRenders(): DirectRender[] {
    return (this.#directRenders ??= findDirectRenders(this.around, this.file, this.references));
  }
}
