import { existsSync, statSync } from "node:fs";

/** False too for text that cannot be a path, such as a long list of icons, where `statSync` throws. */
export const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();
