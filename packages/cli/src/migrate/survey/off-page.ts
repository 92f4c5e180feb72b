import { MAY_RENDER, renderedBy } from "@iconlayer/eslint-plugin/internal";
import { lastName, relativePath, runtimeImports, walk } from "@iconlayer/scan";
import type { Node, SourceFile, Syntax } from "@iconlayer/scan";
import { ReachedCode } from "./reached-code.js";
import { isTest, placeName, type Survey } from "./survey.js";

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

const EMAIL_KIT = /^(@react-email\/|react-email$|jsx-email$|@jsx-email\/|(@faire\/)?mjml-react$)/;
const READS_MARKUP = /\.(inner|outer)HTML\b(?!\s*=)/;
const MAKES_PICTURE = /svg\+xml|encodeURI|btoa|Blob/;

const usesEmailKit = (file: SourceFile): boolean =>
  file.mentions(/email|mjml/) &&
  runtimeImports(file).some(({ specifier }) => EMAIL_KIT.test(specifier));

const WITH_STATIC = "Leave it, or draw it with the Icon of @iconlayer/react/static";

/**
 * The code whose markup goes into an image, an email or a string, and not into the page. On a server
 * `Icon` is a client component, which such a renderer cannot call, and it writes no `xmlns`.
 */
export function findOffPage(survey: Survey): ReachedCode<string> {
  const { tracer, files } = survey;
  const code = new ReachedCode<string>(tracer.origins, tracer);
  const hydrates = files.some((file) => file.mentions(/\bhydrate(Root)?\(/));
  const icons = new Set<Node>(survey.icons.map(({ element }) => element));
  const mayBeIcon = (file: SourceFile, node: Node): boolean =>
    tracer.values.of(file, node).some((value) => "node" in value && icons.has(value.node));
  /** Rendering the page itself on a server leaves `Icon` in the page. */
  const rendersPage = (file: SourceFile, { callee }: Syntax.CallExpression): boolean => {
    const name = file.bindingOf(callee)?.import?.imported ?? lastName(callee);
    const isForPages = name === "renderToString" ? hydrates : /Stream$|^prerender/.test(name);
    return isForPages && !file.mentions(MAKES_PICTURE) && !survey.boundary.serverEntryOf(file);
  };

  // A bundle with React DOM inside names none of the icons, and following it would never end.
  const isBundle = (file: SourceFile): boolean => file.mentions("__reactFiber$");
  for (const file of files.filter((each) => !isTest(each.path) && !isBundle(each))) {
    const whole = { file, node: file.program };
    const name = (): string => relativePath(".", file.path);
    if (makesImages(file)) {
      code.add(whole, `satori may draw it for ${name()}, and runs no hooks. ${WITH_STATIC}`);
    } else if (usesEmailKit(file)) {
      code.add(whole, `it may be drawn in the email of ${name()}, outside the app. ${WITH_STATIC}`);
    } else if (file.tags.length > 0 && file.mentions("svg+xml") && file.mentions(READS_MARKUP)) {
      code.add(
        whole,
        `${name()} may make an image of its markup. ${WITH_STATIC}, and give it an xmlns`,
      );
    } else if (file.mentions(MAY_RENDER)) {
      walk(file.program, (call) => {
        const node = call.type === "CallExpression" && renderedBy(tracer.origins, file, call);
        if (!node || (rendersPage(file, call) && !mayBeIcon(file, node))) return;
        const why = `it may be rendered to a string at ${placeName({ file, node: call })}`;
        code.add(
          { file, node },
          `${why}, as for an email or a data URL. ${WITH_STATIC}, and give it an xmlns`,
        );
      });
    }
  }
  return code;
}
