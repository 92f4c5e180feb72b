export { byText, isInside, relativePath } from "@iconlayer/scan";
