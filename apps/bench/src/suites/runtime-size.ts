import { gzipSize } from "@iconlayer/test-kit";
import { bundleRuntime, RUNTIME_BUDGET } from "../runtime-size.js";

export default async function measure() {
  const row = async (name, max) => ({
    name,
    value: gzipSize(await bundleRuntime(name)),
    max,
    note: "bytes, gzipped",
  });
  return [
    await row("Icon, IconProvider", RUNTIME_BUDGET),
    await row("createIconSystem, defineIcon"),
  ];
}
