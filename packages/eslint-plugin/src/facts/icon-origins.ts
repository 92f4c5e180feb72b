import { classifySpecifier, isLayerSpecifier, Origins } from "@iconlayer/scan";
import type { Origin, Project, SourceFile } from "@iconlayer/scan";

/** Origins that take a file which has nothing to do with icons for any package, and so never parse it. */
export class IconOrigins extends Origins {
  constructor(
    project: Project,
    private readonly concernsIcons: (file: SourceFile) => boolean,
  ) {
    super(project);
  }

  override ofImport(file: SourceFile, specifier: string, name: string): Origin | undefined {
    const isKnown = isLayerSpecifier(specifier) || classifySpecifier(specifier);
    const target = isKnown ? undefined : this.project.imported(specifier, file);
    const isPlain = target && !this.concernsIcons(target);
    return isPlain ? { kind: "package", specifier, name } : super.ofImport(file, specifier, name);
  }
}
