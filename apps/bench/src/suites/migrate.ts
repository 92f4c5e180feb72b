import assert from "node:assert/strict";
import { inProject } from "../cli/project.js";
import type { Row } from "../row.js";

const ICONS = 29_000;

const component = (at: number): string => `export const Row${at} = () => (
  <div className="row flex items-center gap-2 text-sm" title="Row number ${at} of the table">
    <Mail size={16} className="a" />
  </div>
);
`;

/** The diff of one very large file should cost little more than writing it. */
export default function measure(): Promise<Row[]> {
  return inProject(({ write, iconlayer }) => {
    const text = Array.from({ length: ICONS }, (_, at) => component(at)).join("");
    write("rows.tsx", `import { Mail } from "lucide-react";\n${text}`);
    const diff = iconlayer("migrate");
    assert.equal(diff.stdout.match(/^\+.*<Icon /gm)?.length, ICONS);
    const written = iconlayer("migrate", "--write");
    return [
      {
        name: "migrate of one file, the diff / --write",
        value: diff.seconds / written.seconds,
        max: 1.5,
        note: `${Math.round(text.length / 1e6)} MB, ${ICONS} icons`,
      },
    ];
  });
}
