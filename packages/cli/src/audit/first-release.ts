// An upgrade must not fail a run that passed before it. So what the first release could not see
// counts against a run only with --strict. This list is a record, and never grows.
import { classifySpecifier, type Origin, type SourceFile } from "@iconlayer/scan";

const FIRST_SPECIFIERS = [
  /^@phosphor-icons\/react((\/dist)?\/ssr|(\/dist\/(csr|ssr|icons))?\/[A-Z]\w*)?$/,
  /^lucide-react(\/icons|(\/dist\/esm)?\/icons\/(?!index\b)[a-z\d-]+(\.m?js)?)?$/,
  /^@tabler\/icons-react((\/dist\/esm)?\/icons\/Icon\w+(\.m?js)?)?$/,
  /^@heroicons\/react\/\d\d\/(solid|outline)(\/esm)?(\/(index|\w+Icon)(\.js)?)?$/,
  /^react-icons\/[a-z]+\d?(\/index(\.m?js)?)?$/,
];

/** Whether the first release saw no icons behind this specifier. */
export const isNewSpecifier = (specifier: string): boolean =>
  !FIRST_SPECIFIERS.some((pattern) => pattern.test(specifier));

function importsByNewSpecifier(file: SourceFile, set: string | undefined): boolean {
  return [...file.specifiers].some(
    (specifier) => classifySpecifier(specifier)?.set === set && isNewSpecifier(specifier),
  );
}

/** Whether the first release may have missed this export of a library. */
export const isNewOrigin = ({ file, source }: Origin & { kind: "library" }): boolean =>
  importsByNewSpecifier(file, source.set);
