// Prints the milliseconds that the Vite plugin's hooks take, in a build of the working folder.
import iconlayer from "@iconlayer/compiler/vite";
import { build } from "vite";

type Hook = (this: unknown, ...args: unknown[]) => unknown;

let total = 0;
const timed = (hook: Hook): Hook =>
  function (...args) {
    const began = performance.now();
    const stop = (): void => void (total += performance.now() - began);
    const result = hook.apply(this, args);
    if (result instanceof Promise) return result.finally(stop);
    stop();
    return result;
  };

const plugin = iconlayer();
for (const [name, hook] of Object.entries(plugin)) {
  if (typeof hook === "function") Object.assign(plugin, { [name]: timed(hook) });
  else if (hook.handler) hook.handler = timed(hook.handler);
}
await build({ configFile: false, logLevel: "error", plugins: [plugin] });
console.log(total);
