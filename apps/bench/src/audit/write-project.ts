import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const ICONS_PER_LIBRARY = 100;

interface Icon {
  from: string;
  name: string;
}

/** Icon names spread evenly over each library. */
async function pickIcons(): Promise<Icon[]> {
  const libraries: [from: string, entry: string, names: RegExp][] = [
    ["@phosphor-icons/react", "@phosphor-icons/react/ssr", /.Icon$/],
    ["lucide-react", "lucide-react", /^(?!Lucide)[A-Z].*(?<!Icon)$/],
    ["@tabler/icons-react", "@tabler/icons-react", /^Icon/],
  ];
  const icons: Icon[] = [];
  for (const [from, entry, pattern] of libraries) {
    const names = Object.keys(await import(entry)).filter((name) => pattern.test(name));
    const step = Math.floor(names.length / ICONS_PER_LIBRARY);
    for (let at = 0; at < ICONS_PER_LIBRARY; at++) icons.push({ from, name: names[at * step]! });
  }
  return icons;
}

const pathOf = (number: number): string => `features/area-${number % 200}/part-${number}`;

function component(number: number, icons: Icon[]): string {
  const parts = [...new Set([2, 3, 7].map((by) => Math.floor(number / by)))].filter(
    (each) => each < number,
  );
  const fields = Array.from({ length: 6 }, (_, at) => `field${at}`);
  return `"use client";
import { useCallback, useMemo, useState } from "react";
${icons.map(({ from, name }) => `import { ${name} } from "${from}";\n`).join("")}${parts.map((each) => `import { Part${each} } from "@/${pathOf(each)}";\n`).join("")}
export interface Part${number}Props {
  rows?: { id: number; title: string; done: boolean }[];
${fields.map((field) => `  ${field}?: string;\n`).join("")}  onChange?(id: number, done: boolean): void;
}

/** Lists the rows that match the filter, and lets the user tick them off. */
export function Part${number}({ rows = [], onChange, ${fields.join(", ")} }: Part${number}Props) {
  const [filter, setFilter] = useState("");
  const shown = useMemo(() => rows.filter((row) => row.title.includes(filter)), [rows, filter]);
  const toggle = useCallback((id: number, done: boolean) => onChange?.(id, !done), [onChange]);
  if (shown.length === 0 && !filter) return <p className="text-sm text-slate-500">Nothing yet</p>;

  return (
    <section className="flex flex-col gap-4 rounded-lg border p-4">
      <input value={filter} onChange={(event) => setFilter(event.target.value)} />
${fields.map((field) => `      {${field} && <span className="text-xs font-medium" title="${field}">{${field}}</span>}\n`).join("")}      <ul>
        {shown.map((row) => (
          <li key={row.id} className={row.done ? "line-through opacity-50" : undefined}>
            <button type="button" onClick={() => toggle(row.id, row.done)}>
${icons.map(({ name }) => `              <${name} size={16} className="mr-2" />\n`).join("")}              {row.title}
            </button>
          </li>
        ))}
      </ul>
${parts.map((each) => `      <Part${each} rows={shown} onChange={onChange} />\n`).join("")}    </section>
  );
}
`;
}

/** Writes components that import each other through a tsconfig path. Every third one has two icons. */
export async function writeProject(dir: string, count: number) {
  const icons = await pickIcons();
  writeFileSync(join(dir, "package.json"), "{}");
  writeFileSync(join(dir, ".gitignore"), "dist\n*.log\n");
  writeFileSync(
    join(dir, "tsconfig.json"),
    '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
  );
  let bytes = 0;
  let uses = 0;
  for (let number = 0; number < count; number++) {
    const own =
      number % 3 === 0 ? [0, 151].map((by) => icons[(number / 3 + by) % icons.length]!) : [];
    const [path, text] = [join(dir, "src", `${pathOf(number)}.tsx`), component(number, own)];
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    bytes += text.length;
    uses += own.length;
  }
  return { bytes, uses, icons: icons.length };
}
