export { ModuleGraph } from "@iconlayer/scan";
