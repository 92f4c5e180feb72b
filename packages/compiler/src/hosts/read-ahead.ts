import { classifySpecifier, LAYER, type Project } from "@iconlayer/scan";
import { dirname } from "node:path";
import { Worker } from "node:worker_threads";
import { takenByText } from "../collect/taken-names.js";
import { ownFile } from "../own-package.js";

/** With fewer files to parse, the plan asks for the icons before a thread has started. */
const MIN_IMPORTERS = 150;

export interface ReadAhead {
  root: string;
  imports: { specifier: string; folder: string; name: string }[];
}

/**
 * Has a second thread read a large project's icons into the disk cache while this one parses its
 * files. Nothing waits for it: an icon that is not there yet is read as usual.
 */
export function readAhead({ links, options }: Project): void {
  if ((links.byPackage.get(LAYER)?.length ?? 0) < MIN_IMPORTERS) return;
  const imports = [...links.byPackage]
    .flatMap(([specifier, importers]) => (classifySpecifier(specifier)?.set ? importers : []))
    .flatMap((importer) => {
      const from = { specifier: importer.specifier, folder: dirname(importer.file.path) };
      return takenByText(importer).map(({ name }) => ({ ...from, name }));
    });
  const workerData: ReadAhead = { root: options.root, imports };
  new Worker(ownFile("dist/esm/hosts/read-ahead-thread.js"), { workerData })
    .on("error", () => {})
    .unref();
}
