import { SourceScan as Scan } from "@iconlayer/scan";
import { startProgress } from "../../progress.js";

export { isIcon, isLayer, type IconOrigin } from "@iconlayer/scan";

type Visitor = Parameters<Scan["run"]>[0];

export type SourceScan = Scan;
export const SourceScan: new (folders: string[]) => Scan & {
  run(label: string, visitor: Visitor, options: object): void;
} = class extends Scan {
  override run(...given: unknown[]): void {
    const [label, visitor, options] = given as [string, Visitor, object];
    super.run(visitor, { ...options, progress: startProgress(label, this.paths.length) });
  }
};
