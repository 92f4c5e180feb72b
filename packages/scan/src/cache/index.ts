export { digest, DiskCache } from "./disk-cache.js";
export { confirmSnapshot, takeSnapshot, type ProjectSnapshot } from "./project-snapshot.js";
