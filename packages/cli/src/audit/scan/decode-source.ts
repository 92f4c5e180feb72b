export { decodeSource } from "@iconlayer/scan";
