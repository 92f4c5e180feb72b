import { appSize, SIZE_TARGETS } from "../compiler/app-size.js";
import { LIBRARIES } from "../compiler/icons.js";

const SCENARIOS = [
  ...Object.keys(LIBRARIES).flatMap((library) =>
    [1, 20, 200].map((count) => ({ library, count, toggles: library === "Phosphor" })),
  ),
  { library: "Phosphor", count: 20, toggles: true, themed: true },
  { library: "Lucide", count: 20, themed: true },
  { library: "Lucide", count: 20, toggles: true },
];

const describe = ({ library, count, toggles, themed }) =>
  `${count} ${library}${toggles ? ", default and active" : ""}${themed ? ", a provider" : ""}`;

/** A compiled app's gzipped bytes, runtime included, over those of the library used directly. */
export default async function measure() {
  const rows = [];
  for (const scenario of SCENARIOS) {
    const { library, toggles, themed } = scenario;
    const name = describe(scenario);
    const ways = ["compiled", "library", "uncompiled"];
    // It has no provider, and no filled Lucide icons.
    if (LIBRARIES[library].iconify && !themed && !(toggles && library === "Lucide")) {
      ways.push("unplugin-icons");
    }
    const bytes = {};
    for (const way of ways) bytes[way] = await appSize(way, scenario);
    rows.push({
      name,
      value: bytes.compiled / bytes.library,
      max: SIZE_TARGETS.find((target) => describe(target) === name)?.max,
      note: `bytes: ${ways.map((way) => `${way} ${bytes[way]}`).join(", ")}`,
    });
  }
  return rows;
}
