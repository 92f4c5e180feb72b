/** Far more than any icon, and little enough to parse on the main thread. */
export const MAX_BYTES = 5_000_000;

/** Levels of elements. The passes and React recurse, and must not overflow the stack. */
export const MAX_DEPTH = 256;

/** Characters that entities, references and style rules may copy, in all. */
export const MAX_EXPANSION = 10_000_000;

/** What one copy costs beside its characters, so that empty copies are not free. */
export const COPY_COST = 32;

/** How far copies may nest, counting the elements between them. */
export const MAX_COPY_DEPTH = 512;
