import { VITE_CONFIG } from "./compare.js";
import { chooseIcons, LIBRARIES } from "./icons.js";

const FOLDER_SIZE = 50;
const { Phosphor, Lucide } = LIBRARIES;
type Library = (typeof LIBRARIES)[keyof typeof LIBRARIES];

/** An import of one icon, from its library's root or from its own module. */
function importIcon(library: Library, name: string, local: string, fromRoot: boolean): string {
  const exported = library.exportOf(name);
  if (fromRoot) return `import { ${exported} as ${local} } from "${library.from}";`;
  return library === Lucide
    ? `import ${local} from "lucide-react/icons/${name}";`
    : `import { ${exported} as ${local} } from "${library.from}/dist/csr/${exported.slice(0, -4)}";`;
}

/** A component of about 40 lines that renders the one before it. */
const component = (
  at: number,
  imports: string,
  icons: string,
): string => `import { useMemo, useState } from "react";
${at % FOLDER_SIZE ? `import { Part${at - 1} } from "./part-${at - 1}";` : ""}
${imports}

interface Row {
  id: number;
  title: string;
  done?: boolean;
}

export function Part${at}({ rows, label = "Part ${at}" }: { rows: Row[]; label?: string }) {
  const [query, setQuery] = useState("");
  const [open, setOpen] = useState(false);
  const shown = useMemo(
    () => rows.filter(({ title }) => title.toLowerCase().includes(query.toLowerCase())),
    [rows, query],
  );
  return (
    <section className="part-${at}" aria-label={label}>
      <button type="button" aria-expanded={open} onClick={() => setOpen(!open)}>
        ${icons}
        {label} ({shown.length})
      </button>
      <input value={query} onChange={(event) => setQuery(event.target.value)} />
      {open && (
        <ul>
          {shown.map(({ id, title, done }) => (
            <li key={id + ${at}} className={done ? "done" : undefined}>
              {title}
            </li>
          ))}
        </ul>
      )}
      ${at % FOLDER_SIZE ? `<Part${at - 1} rows={shown} />` : ""}
    </section>
  );
}
`;

/** An app of `size` components. Every tenth draws two of 100 Phosphor and 100 Lucide icons. */
export function largeProject(size: number, fromRoot: boolean): Record<string, string> {
  const phosphor = chooseIcons(Phosphor, 100);
  const lucide = chooseIcons(Lucide, 100);
  const files: Record<string, string> = {};
  const pages = [];
  for (let at = 0; at < size; at++) {
    const path = `feature-${Math.floor(at / FOLDER_SIZE)}/part-${at}`;
    const pick = (at / 10) % 100;
    files[`src/${path}.tsx`] =
      at % 10
        ? component(at, "", "")
        : component(
            at,
            [
              'import { Icon } from "@iconlayer/react";',
              importIcon(Phosphor, phosphor[pick]!, "First", fromRoot),
              importIcon(Lucide, lucide[pick]!, "Second", fromRoot),
            ].join("\n"),
            '<Icon icon={First} variant={open ? "active" : "default"} /><Icon icon={Second} />',
          );
    if (at % FOLDER_SIZE === FOLDER_SIZE - 1) {
      pages.push(`lazy(async () => ({ default: (await import("./${path}")).Part${at} }))`);
    }
  }
  return {
    ...files,
    ".gitignore": "dist",
    "with.config.js": VITE_CONFIG.with,
    "without.config.js": VITE_CONFIG.without,
    "tsconfig.json": '{ "compilerOptions": { "jsx": "react-jsx" } }',
    "index.html": '<div id="root"></div><script type="module" src="/src/main.tsx"></script>',
    "src/main.tsx": `import { lazy } from "react";
      import { createRoot } from "react-dom/client";
      const Page = [${pages.join(",\n")}][Number(location.hash.slice(1))];
      createRoot(document.getElementById("root")!).render(<Page rows={[]} />);`,
  };
}
