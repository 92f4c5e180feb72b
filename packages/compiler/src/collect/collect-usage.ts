import { isParsed, LAYER, type Library, type Project } from "@iconlayer/scan";
import { aliasedLibraries } from "./aliased-libraries.js";
import { Artworks } from "./artworks.js";
import { createContext, type CollectOptions, type Context } from "./context.js";
import { LayerCalls } from "./layer-calls.js";
import { LayerUse } from "./layer-use.js";
import { LibraryImports } from "./library-imports.js";
import { LibraryWeights } from "./library-weights.js";
import { anything } from "./read-level.js";
import { SlotReader } from "./read-slots.js";
import { because, becauseAt } from "./reason.js";
import { isFromLibrary, type LibraryUse, type Usage } from "./usage.js";
import { UsedIcons } from "./used-icons.js";

function useOfLibrary(
  context: Context,
  library: Library,
  imports: LibraryImports,
  icons: UsedIcons,
): LibraryUse {
  const theming = imports.theming.filter((each) => each.library === library);
  const use = { loadsRoot: imports.rootsLoaded.has(library), isThemed: theming.length > 0 };
  if (!library.weightProp) return { ...use, provided: [], loose: [] };
  const weights = new LibraryWeights(context, library, library.weightProp, icons.at);
  const hasEscaped = [...icons.all.values()].some(
    ({ artwork, escapes }) => escapes && isFromLibrary(artwork) && artwork.set.library === library,
  );
  const uses = theming.flatMap((taken) => context.tracer.usesOfImport(taken, taken.name));
  const provided = uses.flatMap((each) => weights.provided(each));
  if (context.project.options.library) {
    provided.push({ weight: anything("the app that uses this library may ask"), at: {} });
  }
  return { ...use, provided, loose: hasEscaped ? weights.loose() : [] };
}

function hasExports(project: Project): boolean {
  return (project.options.entries ?? []).some((path) => {
    const file = project.file(path);
    return !!file && isParsed(file) && file.exports.named.size + file.exports.stars.length > 0;
  });
}

/** Finds a project's icons, the places that draw them, and what escapes. Only this stage follows values. */
export function collectUsage(project: Project, options: CollectOptions): Usage {
  const context = createContext(project, options);
  const layer = new LayerCalls(context);
  const { replaced } = aliasedLibraries(project.options.alias);
  const leftAlone = new Set([...layer.mocked, ...replaced, ...(options.foreign ?? [])]);
  const artworks = new Artworks(options, leftAlone);
  const imports = new LibraryImports(context, artworks);
  const icons = new UsedIcons(context, layer, artworks, imports);
  const use = new LayerUse(context, layer, new SlotReader(context, layer, icons.at));
  icons.follow(use);

  const unread = layer.named("defineIcon").find((call) => !icons.at(call));
  const runsDefineIcon =
    unread && becauseAt("this defineIcon can only be read at run time", unread);
  // A test runner's set-up file is listed with the others, and is in no bundle.
  const testing = project.links.byPackage
    .get(`${LAYER}/testing`)
    ?.find(
      ({ file }) =>
        project.importersOf(file).length > 0 || project.options.entries?.includes(file.path),
    );
  const mayPassAny =
    project.options.library && because("the app that uses this library may pass any icon");
  return {
    icons: [...icons.all.values()],
    sites: use.sites,
    providers: use.providers,
    systems: [...use.systems.values()],
    libraries: new Map(
      [...imports.libraries].map((each) => [each, useOfLibrary(context, each, imports, icons)]),
    ),
    files: icons.files,
    pinned: imports.pinned,
    unchangedDrawers: imports.unchangedDrawers,
    identifies: testing && becauseAt("tests may switch on `identify`", testing),
    unreadable: imports.unreadable,
    unknownSupplier: mayPassAny || imports.unknownSupplier,
    runsDefineIcon: runsDefineIcon ?? layer.escapes("defineIcon")[0]?.reason,
    unseenDrawer: use.unseen ?? layer.otherEntry,
    hasExports: hasExports(project),
  };
}
