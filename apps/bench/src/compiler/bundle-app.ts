import { join } from "node:path";
import { build, type PluginOption, type Rolldown } from "vite";

/** The code of a project's `app.jsx`, as Vite builds it for production, without React. */
export async function bundleApp(root: string, plugin?: PluginOption): Promise<string> {
  // Vite goes by this, and Vitest has set it to "test".
  const mode = process.env.NODE_ENV;
  process.env.NODE_ENV = "production";
  try {
    const built = await build({
      root,
      configFile: false,
      logLevel: "error",
      plugins: [plugin],
      build: {
        write: false,
        rolldownOptions: {
          input: join(root, "app.jsx"),
          external: /^react($|\/)/,
          output: { comments: false },
        },
      },
    });
    const { output } = built as Rolldown.RolldownOutput;
    return output.map((file) => (file.type === "chunk" ? file.code : "")).join("");
  } finally {
    if (mode === undefined) delete process.env.NODE_ENV;
    else process.env.NODE_ENV = mode;
  }
}
