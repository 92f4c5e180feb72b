import { bundle } from "@iconlayer/test-kit";

/** The exports of a project's generated module. */
export async function loadModule(project, path = "./out") {
  const code = await bundle(`export * from "${path}";`, { resolveDir: project.dir });
  return import(
    /* @vite-ignore */ `data:text/javascript;base64,${Buffer.from(code).toString("base64")}`
  );
}

/** Each name's drawn weights, such as `{ add: "regular fill" }`. */
export const weightsOf = (icons) =>
  Object.fromEntries(
    Object.entries(icons).map(([name, { weights }]) => [name, Object.keys(weights).join(" ")]),
  );
