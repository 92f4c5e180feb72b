import { relativePath, isWithin, keyOf, parentOf, runtimeImports, walk } from "@iconlayer/scan";
import type { Node, Origin, Place, SourceFile } from "@iconlayer/scan";
import type { Site } from "../../rewrite/element-props.js";
import type { Survey } from "./survey.js";

/** satori, and the packages that wrap it. */
const RENDERER = /^(satori|next\/og|@vercel\/og|workers-og|@cf-wasm\/(og|satori))($|[/.])/;
/** Next.js image routes, which may get their renderer from a dependency. */
const IMAGE_ROUTE = /[\\/](opengraph-image|twitter-image|apple-icon)\d?\.[jt]sx?$/;
/** A component may have this name too, but none of these exports. */
const ICON_ROUTE = /[\\/]app[\\/](.*[\\/])?icon\d?\.[jt]sx?$/;
const IMAGE_EXPORTS = ["size", "contentType", "generateImageMetadata"];

function makesImages(file: SourceFile): boolean {
  if (IMAGE_ROUTE.test(file.path)) return true;
  const exports = (name: string): boolean => file.exports.named.has(name);
  if (ICON_ROUTE.test(file.path) && IMAGE_EXPORTS.some(exports)) return true;
  // The text spares nearly every file the look at its imports.
  if (!/satori|[/-]og\b|ImageResponse/.test(file.text)) return false;
  return (
    runtimeImports(file).some(({ specifier }) => RENDERER.test(specifier)) ||
    file.imports.some(({ import: source }) => source!.imported === "ImageResponse")
  );
}

/** The code that satori may run: the files that use it, what they are given, and all that it names. */
export class ImageContent {
  /** By file, each stretch of such code, with the file that makes the image. */
  readonly #stretches = new Map<SourceFile, Map<Node, SourceFile>>();
  readonly #queue: [Place, SourceFile][] = [];

  constructor(private readonly survey: Survey) {
    for (const file of survey.files.filter(makesImages)) {
      this.#add({ file, node: file.program }, file);
    }
    for (const [{ file, node }, maker] of this.#queue) {
      walk(node, (part) => this.#visit({ file, node: part }, maker));
    }
  }

  /** The file whose image an element may be part of. */
  makerOf({ file, element }: Site): string | undefined {
    for (const [node, maker] of this.#stretches.get(file) ?? []) {
      if (isWithin(node, element)) return relativePath(".", maker.path);
    }
  }

  #add(place: Place, maker: SourceFile): void {
    const stretches = this.#stretches.get(place.file) ?? new Map<Node, SourceFile>();
    if (stretches.has(place.node)) return;
    this.#stretches.set(place.file, stretches.set(place.node, maker));
    this.#queue.push([place, maker]);
  }

  #visit({ file, node }: Place, maker: SourceFile): void {
    const { tracer } = this.survey;
    const binding = file.bindingOf(node);
    const isMember = "object" in node && keyOf(node) !== undefined;
    if (!isMember && (!binding || binding.node === node)) return;
    const origin = tracer.origins.of(file, node);
    // Of a module, only the member that is named.
    if (origin?.kind !== "module" || !keyOf(parentOf(node))) this.#addOrigin(origin, maker);

    // A component's props come from code that is here already, but a maker's arguments do not.
    const finder = file === maker ? tracer.values : tracer.ownValues;
    for (const value of finder.of(file, node)) {
      if (value.kind === "expression") this.#add(value, maker);
    }
  }

  #addOrigin(origin: Origin | undefined, maker: SourceFile): void {
    if (origin?.kind === "value") this.#add(origin, maker);
    if (origin?.kind === "module")
      this.#add({ file: origin.file, node: origin.file.program }, maker);
  }
}
