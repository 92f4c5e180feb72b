import { findProject, foldersUp, isDependency, isInside, isOnDisk } from "@iconlayer/scan";
import { Project, readManifest, type SourceFile } from "@iconlayer/scan";
import { statSync } from "node:fs";
import { dirname, join } from "node:path";

/** How long a new file, or an edit to one that an answer does not rest on, may go unseen. */
const LISTING_LASTS = 2000;

/** A large project is listed less often, so that this takes no more than a share of the time. */
const LISTING_SHARE = 0.02;

/** Trees take far more memory than their text, so a long run starts afresh after this much of it. */
const MAX_LINTED_LENGTH = 6_000_000;

/** A change to one of these may change where imports lead. */
const SETUP_FILES = [
  "package.json",
  "tsconfig.json",
  "jsconfig.json",
  "package-lock.json",
  "pnpm-lock.yaml",
  "yarn.lock",
  "bun.lock",
];

function stampOf(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  return `${stats?.ctimeMs} ${stats?.size}`;
}

const setupOf = (root: string): string =>
  SETUP_FILES.map((name) => stampOf(join(root, name))).join();

/** A project that stays open while files are linted and edited. */
export class OpenProject extends Project {
  /** Only a new project can catch up. */
  isSpent = false;
  readonly #setup = setupOf(this.options.root);
  /** The files that this pass has asked for. Those in `#unchecked` were read in an earlier one. */
  readonly #asked = new Set<string>();
  readonly #unchecked: SourceFile[] = [];
  /** The file whose text is the editor's, and not the disk's. */
  #unsaved: string | undefined;
  #relistAt = Date.now() + LISTING_LASTS;
  #lintedLength = 0;

  override file(path: string): SourceFile | undefined {
    const known = this.#asked.has(path) ? undefined : this.opened.get(path);
    if (known) this.#unchecked.push(known);
    this.#asked.add(path);
    return super.file(path);
  }

  /** Starts a pass over a file with this text. */
  show(path: string, text: string): SourceFile {
    if (this.#unsaved && this.#unsaved !== path) this.adopt(this.#unsaved);
    if (this.#unsaved !== path) this.#unsaved = undefined;
    if (Date.now() > this.#relistAt) this.#relist();
    this.#asked.clear();
    this.#unchecked.length = 0;
    if (super.file(path)?.text !== text) this.adopt((this.#unsaved = path), text);
    this.#asked.add(path);
    this.isSpent ||= (this.#lintedLength += text.length) > MAX_LINTED_LENGTH;
    return super.file(path)!;
  }

  /** Reads again each file that was asked for and has been edited since. True if there was any. */
  catchUp(): boolean {
    const edited = this.#unchecked.splice(0).filter((file) => !isOnDisk(file));
    for (const { path } of edited) {
      this.isSpent ||= isDependency(path) || !statSync(path, { throwIfNoEntry: false });
      this.adopt(path);
    }
    return edited.length > 0;
  }

  #relist(): void {
    const start = Date.now();
    this.refresh();
    this.isSpent ||= setupOf(this.options.root) !== this.#setup;
    this.#relistAt = start + Math.max(LISTING_LASTS, (Date.now() - start) / LISTING_SHARE);
  }
}

function rootOf(folder: string, cwd: string): string {
  const root = findProject(folder);
  const isBare = root === folder && !foldersUp(folder).some(readManifest);
  return isBare && isInside(cwd, folder) ? cwd : root;
}

const rootsByFolder = new Map<string, string>();
const projectsByRoot = new Map<string, OpenProject>();

/** The workspace or package around a file, and with no manifest, the folder where ESLint runs. */
export function openProject(path: string, cwd: string): OpenProject {
  const folder = dirname(path);
  const root = rootsByFolder.get(folder) ?? rootOf(folder, cwd);
  rootsByFolder.set(folder, root);
  const known = projectsByRoot.get(root);
  const project =
    known && !known.isSpent ? known : new OpenProject({ root, tests: true, unlinked: true });
  projectsByRoot.set(root, project);
  return project;
}
