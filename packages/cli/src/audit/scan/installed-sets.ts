export { installedSet } from "@iconlayer/scan";
