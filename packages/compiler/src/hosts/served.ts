import type { BuildPlan, Mode } from "../decide/build-plan.js";
import type { Target } from "../emit/target.js";
import { sourcePath } from "./source-path.js";

/** The part of a plan that decides one module's code. */
type View = (plan: BuildPlan) => unknown;

/** What a bundler has been given, to tell which of it a later plan makes stale. */
export class Served {
  readonly #modules = new Map<string, { id: string; mode: Mode; view: View; part: unknown }>();
  /** The plan under which each of the compiler's own modules was named. */
  readonly #issuers = new Map<string, BuildPlan>();

  note(id: string, mode: Mode, view: View, part: unknown): void {
    if (!mode.isFinal) this.#modules.set(JSON.stringify([id, mode]), { id, mode, view, part });
  }

  /** A target that notes the modules which it names. */
  issuing(plan: BuildPlan, target: Target & { mode: Mode }): Target {
    const moduleSpecifier = (id: string): string => {
      const key = JSON.stringify([id, target.mode]);
      if (!target.mode.isFinal || !this.#issuers.has(key)) this.#issuers.set(key, plan);
      return target.moduleSpecifier(id);
    };
    return { ...target, moduleSpecifier };
  }

  issuerOf(id: string, mode: Mode): BuildPlan | undefined {
    return this.#issuers.get(JSON.stringify([id, mode]));
  }

  /** The modules whose code would now be different, less the `edited` file, which is read again anyway. */
  takeStale(edited: string, planFor: (mode: Mode) => BuildPlan): string[] {
    const stale = new Set<string>();
    for (const [key, { id, mode, view, part }] of this.#modules) {
      const isEdited = sourcePath(id) === edited;
      if (!isEdited && JSON.stringify(view(planFor(mode))) === JSON.stringify(part)) continue;
      this.#modules.delete(key);
      if (!isEdited) stale.add(id);
    }
    return [...stale];
  }

  clear(): void {
    this.#modules.clear();
    this.#issuers.clear();
  }
}
