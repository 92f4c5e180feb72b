import { findProject, foldersUp, readManifest, Project, Tracer } from "@iconlayer/scan";
import type { Place } from "@iconlayer/scan";
import { dirname } from "node:path";
import { openFolder } from "../open-folder.js";
import { undoKilledRun } from "./journal.js";

export interface OpenedProject {
  /** The real path of the folder whose files may change. */
  dir: string;
  /** The project around that folder, all of which is read. */
  root: string;
  project: Project;
  tracer: Tracer;
}

/** Whether a file is part of a package that other projects can import. */
export function isPublished({ file }: Pick<Place, "file">): boolean {
  const manifest = foldersUp(dirname(file.path)).map(readManifest).find(Boolean) ?? {};
  const isPrivate = "private" in manifest && manifest.private;
  return !isPrivate && ["exports", "module", "types"].some((field) => field in manifest);
}

/** Opens the project around the folder that a command was given. `write` lets it undo a killed run. */
export function openProject(given: string, { write = false } = {}): OpenedProject {
  const dir = openFolder(given);
  undoKilledRun(dir, write);
  const root = findProject(dir);
  const project = new Project({ root, focus: dir, tests: true, unlinked: true });
  return { dir, root, project, tracer: new Tracer(project, isPublished) };
}
