import { digest } from "@iconlayer/scan";
import { SourceMap } from "magic-string";
import type { Probe } from "../bundlers/find-foreign.js";
import { Session, type Setup } from "../bundlers/session.js";
import type { Sharing, Transformed } from "../compiler.js";
import { createReport } from "../output/create-report.js";
import { publishReport } from "../output/publish-report.js";
import type { Target } from "../output/target.js";
import type { Plan } from "../plan/plan.js";
import { ProjectMemory } from "./project-memory.js";

/** What the bundler said of the packages, and what followed from that. */
interface Probing {
  replies: { specifier: string; importer: string; id: string | false | undefined }[];
  isLibrary: boolean;
  sharing: Sharing;
}

/** All that one build asked of the compiler, with the answers. */
interface BuildRecord {
  answers: Record<string, unknown>;
  probing?: Probing;
}

/** Spares a map that the bundler would throw away from being made, and stored. */
const NO_MAP = new SourceMap({ sources: [], names: [], mappings: [] });

/** A target's functions follow from its other fields, so it is enough to know which it has. */
const describeTarget = (target: Target): string =>
  `${Object.keys(target)} ${JSON.stringify(target)}`;

async function repliesAgain({ replies }: Probing, probe: Probe): Promise<boolean> {
  for (const { specifier, importer, id } of replies) {
    if ((await probe(specifier, importer).catch(() => undefined)) !== id) return false;
  }
  return true;
}

/**
 * A session that can record one build and repeat it without a plan. At the first question that
 * the record lacks, it makes the plan, does for real what it has answered so far, and goes on.
 */
export class CachedSession extends Session {
  /** Set from `cacheNextBuild` to that build's end. */
  #memory: ProjectMemory<BuildRecord> | undefined;
  /** Set while the answers come from an earlier build. */
  #earlier: BuildRecord | undefined;
  #record: BuildRecord = { answers: {} };
  #skipped: (() => void)[] = [];
  /** The plan that the recorded answers come from. */
  #plan: Plan | undefined;

  override configure(setup: Setup): void {
    this.#stop();
    super.configure(setup);
  }

  /** For a build that reads the project once, and does not watch it. */
  cacheNextBuild(): void {
    this.#memory = new ProjectMemory(this.settings, "build");
    this.#earlier = this.#memory.recall();
  }

  override async probe(probe: Probe, isLibrary = false): Promise<void> {
    // The environments of one app may take turns with one plugin, or start together.
    if (this.#record.probing) this.#stop();
    const earlier = this.#earlier?.probing;
    const replies: Probing["replies"] = [];
    const probing = { replies, isLibrary, sharing: {} };
    this.#record.probing = probing;
    if (earlier?.isLibrary === isLibrary && (await repliesAgain(earlier, probe)) && this.#earlier) {
      this.#record.probing = earlier;
      this.#skipped.push(() => this.#learn(earlier.sharing));
      return;
    }
    this.#catchUp();
    await super.probe(async (specifier, importer) => {
      const id = await probe(specifier, importer).catch(() => undefined);
      replies.push({ specifier, importer, id });
      return id;
    }, isLibrary);
    const { library, foreign } = this.compiler.options;
    probing.sharing = { library, foreign };
    this.#plan = this.compiler.plan;
  }

  override quietFiles(): string[] {
    return this.#answer("quiet files", () => super.quietFiles());
  }

  override wants(id: string): boolean {
    return this.#answer(`wants ${id}`, () => super.wants(id));
  }

  override transform(code: string, id: string, target: Target): Transformed {
    if (!this.#memory) return super.transform(code, id, target);
    return this.#answer(`transform ${id} ${digest(code + describeTarget(target))}`, () => {
      const { output } = super.transform(code, id, target);
      if (!output) return {};
      return { output: target.sourceMap === false ? { code: output.code, map: NO_MAP } : output };
    });
  }

  override load(module: string, id: string, target: Target): string {
    const question = `load ${module} ${digest(describeTarget(target))}`;
    return this.#answer(question, () => super.load(module, id, target));
  }

  override report(): void {
    if (!this.#memory) return super.report();
    publishReport(this.settings, () =>
      this.#answer("report", () => createReport(this.compiler.plan)),
    );
  }

  override endBuild(): void {
    if (this.#earlier) this.report();
    else super.endBuild();
    // With another plan, the project has changed during the build.
    const isNew = this.#memory && !this.#earlier && this.#plan === this.compiler.plan;
    if (isNew) this.#memory?.keep(this.compiler, this.#record);
    this.#skipped = [];
    this.#stop();
  }

  #answer<Answer>(question: string, compute: () => Answer): Answer {
    if (!this.#memory) return compute();
    const record = (): Answer => (this.#record.answers[question] = compute());
    const known = this.#earlier?.answers[question];
    if (known === undefined) {
      this.#catchUp();
      return record();
    }
    this.#skipped.push(record);
    return known as Answer;
  }

  #learn(sharing: Sharing): void {
    this.compiler.learn(sharing);
    this.#plan = this.compiler.plan;
  }

  #catchUp(): void {
    this.#earlier = undefined;
    for (const step of this.#skipped.splice(0)) step();
  }

  #stop(): void {
    this.#catchUp();
    this.#memory = undefined;
    this.#record = { answers: {} };
  }
}
