import { ServerBoundary, type Node, type Origins, type Place } from "@iconlayer/scan";
import type { Project, SourceFile, Tracer } from "@iconlayer/scan";
import { dirname } from "node:path";
import { findSystems, isUsedIn, packageAround } from "../system/find-systems.js";
import { readProviders, type Providers } from "../system/read-providers.js";
import { readSystem, type System, type WordKind } from "../system/read-system.js";
import { filesThatMatter } from "./files-that-matter.js";
import { IconOrigins } from "./icon-origins.js";
import { LintTracer } from "./lint-tracer.js";
import { findStringRenders, type StringRenders } from "./string-renders.js";

/** What the rules know of one state of a project. Each part is worked out when a rule first asks. */
export class ProjectFacts {
  readonly tracer: Tracer;
  readonly origins: Origins;
  /** As `origins`, but what is no icon and nothing of the layer's may come back as a `package`. */
  iconOrigins: Origins;
  readonly boundary: ServerBoundary;
  readonly #systemsByCall = new Map<Node, System>();
  readonly #systemsByFolder = new Map<string, System[]>();
  #systems?: System[];
  #providers?: Providers;
  #stringRenders?: StringRenders;

  constructor(readonly project: Project) {
    this.tracer = new LintTracer(project);
    this.iconOrigins = this.origins = this.tracer.origins;
    this.boundary = new ServerBoundary(project);
  }

  /** Readies it for a run over all the files, and tells those in which a rule may find something. */
  chooseFiles(): (file: SourceFile) => boolean {
    const { concernsIcons, matters } = filesThatMatter(this.tracer);
    this.iconOrigins = new IconOrigins(this.project, concernsIcons);
    return matters;
  }

  get providers(): Providers {
    return (this.#providers ??= readProviders(this.tracer));
  }

  get stringRenders(): StringRenders {
    return (this.#stringRenders ??= findStringRenders(this.origins, this.boundary));
  }

  get systems(): System[] {
    return (this.#systems ??= findSystems(this.tracer).map((call) => this.systemAt(call)));
  }

  systemAt(call: Place): System {
    const system = this.#systemsByCall.get(call.node) ?? readSystem(this.tracer, call);
    this.#systemsByCall.set(call.node, system);
    return system;
  }

  /** The systems with names that a file's package uses. */
  systemsFor({ path }: SourceFile): System[] {
    const folder = dirname(path);
    const systems =
      this.#systemsByFolder.get(folder) ??
      this.systems.filter(
        ({ call, icons }) => icons.size > 0 && isUsedIn(this.project, packageAround(folder), call),
      );
    this.#systemsByFolder.set(folder, systems);
    return systems;
  }

  /** Whether some provider may declare a word, or give it another meaning. */
  mayProvide(kind: WordKind, word: string): boolean {
    return this.providers.open.has(kind) || this.providers.words[kind].has(word);
  }
}
