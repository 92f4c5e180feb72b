import { act } from "react";

/** An `import()` that the test settles by hand. */
export function createLoader() {
  const attempts = [];
  const load = () => new Promise((resolve, reject) => attempts.push({ resolve, reject }));
  return {
    load,
    calls: () => attempts.length,
    resolve: (module) => act(async () => attempts.at(-1).resolve(module)),
    reject: (cause) => act(async () => attempts.at(-1).reject(cause)),
  };
}
