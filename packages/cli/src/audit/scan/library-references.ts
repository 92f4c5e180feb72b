export { libraryReferences, type Reference } from "@iconlayer/scan";
