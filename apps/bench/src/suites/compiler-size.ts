import { appSize, SIZE_TARGETS, type Scenario, type Way } from "../compiler/app-size.js";
import { LIBRARIES, type LibraryName } from "../compiler/icons.js";
import type { Row } from "../row.js";

const SCENARIOS: Scenario[] = [
  ...(Object.keys(LIBRARIES) as LibraryName[]).flatMap((library) =>
    [1, 20, 200].map((count) => ({ library, count, toggles: library === "Phosphor" })),
  ),
  { library: "Phosphor", count: 20, toggles: true, themed: true },
  { library: "Lucide", count: 20, themed: true },
  { library: "Lucide", count: 20, toggles: true },
];

const describe = ({ library, count, toggles, themed }: Scenario): string =>
  `${count} ${library}${toggles ? ", default and active" : ""}${themed ? ", a provider" : ""}`;

/** A compiled app's gzipped bytes, runtime included, over those of the library used directly. */
export default async function measure(): Promise<Row[]> {
  const rows: Row[] = [];
  for (const scenario of SCENARIOS) {
    const { library, toggles, themed } = scenario;
    const name = describe(scenario);
    const ways: Way[] = ["compiled", "library", "plugin only", "uncompiled"];
    // It has no provider, and no filled Lucide icons.
    if (LIBRARIES[library].iconify && !themed && !(toggles && library === "Lucide")) {
      ways.push("unplugin-icons");
    }
    const bytes = new Map<Way, number>();
    for (const way of ways) bytes.set(way, await appSize(way, scenario));
    rows.push({
      name,
      value: bytes.get("compiled")! / bytes.get("library")!,
      max: SIZE_TARGETS.find((target) => describe(target) === name)?.max,
      note: `bytes: ${ways.map((way) => `${way} ${bytes.get(way)}`).join(", ")}`,
    });
  }
  return rows;
}
