import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { inProject, MODULES, type Project } from "../cli/project.js";
import { EVERYDAY_ICONS } from "../derive/everyday-icons.js";
import { median } from "../median.js";
import type { Row } from "../row.js";

const ICONS = 300;
const ROUNDS = 3;
const MOST_SECONDS = 5;
const TARGETS = { phosphor: "@phosphor-icons/react", tabler: "@tabler/icons-react" };

/** Writes the time that the process has had a processor for, which holds on a busy machine too. */
const PRINT_TIME = `data:text/javascript,process.on("exit", () => console.log("\\0" + (process.cpuUsage().user + process.cpuUsage().system) / 1e6))`;

/** The everyday icons, and then others from all over the alphabet. */
function chooseIcons(): string[] {
  const others = readdirSync(join(MODULES, "lucide-static/icons"))
    .filter((_, at) => at % 16 === 0)
    .map((file) =>
      file.replace(/\.svg$/, "").replace(/(?:^|-)(.)/g, (_, first) => first.toUpperCase()),
    );
  return [...new Set([...EVERYDAY_ICONS, ...others])].slice(0, ICONS);
}

function time(project: Project, ...args: string[]): { output: string; seconds: number } {
  const [output, seconds] = project.node("--import", PRINT_TIME, ...args).stdout.split("\0");
  return { output: output!, seconds: Number(seconds) };
}

function measureTarget(project: Project, id: string, name: string): Row[] {
  const cli = join(MODULES, "@iconlayer/cli/bin/iconlayer.js");
  const rounds = Array.from({ length: ROUNDS }, () => ({
    ours: time(project, cli, "switch", "src", "--from", "lucide", "--to", id, "--json"),
    peer: time(project, "--input-type=module", "-e", `import "lucide-react"; import "${name}";`),
  }));
  const { matches }: { matches: { confidence: string }[] } = JSON.parse(rounds[0]!.ours.output);
  assert.equal(matches.length, ICONS);
  const count = (wanted: string): string =>
    `${matches.filter(({ confidence }) => confidence === wanted).length} ${wanted}`;
  return [
    {
      name: `${ICONS} icons to ${id}, processor seconds`,
      value: median(rounds.map(({ ours }) => ours.seconds)),
      max: MOST_SECONDS,
      note: ["sure", "likely", "none"].map(count).join(", "),
    },
    {
      name: "the same / importing both libraries",
      value: median(rounds.map(({ ours, peer }) => ours.seconds / peer.seconds)),
    },
  ];
}

export default function measure(): Promise<Row[]> {
  return inProject((project) => {
    const names = chooseIcons();
    const tags = names.map((name) => `<${name} />`).join("\n");
    project.write(
      "src/app.tsx",
      `import { ${names.join(", ")} } from "lucide-react";\nexport const all = <>${tags}</>;\n`,
    );
    return Object.entries(TARGETS).flatMap(([id, name]) => measureTarget(project, id, name));
  });
}
