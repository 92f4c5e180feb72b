import type { SourceFile } from "@iconlayer/scan";
import { type Invocation } from "../plan/flow.js";
import type { LibraryArtwork } from "../plan/artwork.js";
import { Demand, type Reason } from "../plan/demand.js";
import type { PlannedGlyph } from "../plan/plan.js";
import type { IconImport } from "./library-imports.js";

/** One icon of a library, and all that the project does with it. */
export class ImportedIcon implements PlannedGlyph {
  readonly artwork: LibraryArtwork;
  /** What `<Icon>` may ask of it. */
  readonly demand = new Demand();
  readonly imports: IconImport[] = [];
  /** The elements that render it without the layer. */
  readonly elements: Invocation[] = [];
  /** Set if it went where it cannot be followed. */
  unfollowed: Reason | undefined;
  /** Set if it went to code that cannot be read. */
  leavesProject: Reason | undefined;
  /** The files in which it is used. */
  readonly files = new Set<SourceFile>();
  /** The files from whose import it goes further than to an `<Icon>` of their own. */
  readonly travelsFrom = new Set<string>();
  /** Set if the library's own module is in the bundle whatever the compiler does. */
  pinned: Reason | undefined;

  constructor(readonly at: IconImport) {
    this.artwork = at.artwork;
  }

  get isComponent(): boolean {
    return this.elements.length > 0 || !!this.unfollowed || !!this.pinned;
  }

  /** Whether a glyph can take its place, because only the layer ever gets it. */
  get isGlyph(): boolean {
    return !this.isComponent && this.demand.weights.size > 0 && !!this.artwork.read();
  }
}
