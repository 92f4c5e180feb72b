// Prints the milliseconds that the Vite plugin's hooks take, in a build of the working folder.
import iconlayer from "@iconlayer/compiler/vite";
import { build } from "vite";

let total = 0;
const timed = (hook) =>
  function (...args) {
    const began = performance.now();
    try {
      return hook.apply(this, args);
    } finally {
      total += performance.now() - began;
    }
  };

const plugin = iconlayer();
for (const [name, hook] of Object.entries(plugin)) {
  if (typeof hook === "function") plugin[name] = timed(hook);
  else if (hook.handler) hook.handler = timed(hook.handler);
}
await build({ configFile: false, logLevel: "error", plugins: [plugin] });
console.log(total);
