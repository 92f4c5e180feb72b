import { isDependency, Origins, Project, SOURCE_FILE, type SourceFile } from "@iconlayer/scan";

/** A view of a project in which imports lead into every installed package but React and Next.js. */
class WithInstalledCode extends Project {
  constructor(private readonly base: Project) {
    super(base.options);
  }

  override imported(specifier: string, importer: SourceFile): SourceFile | undefined {
    const path = this.base.resolve(specifier, importer.path);
    if (!path || !SOURCE_FILE.test(path)) return undefined;
    return !isDependency(path) || this.base.installed.at(path) ? this.base.file(path) : undefined;
  }
}

/** Follows names into installed components, to see what they do with the icons that they are given. */
export const installedOrigins = (project: Project): Origins =>
  new Origins(new WithInstalledCode(project));
