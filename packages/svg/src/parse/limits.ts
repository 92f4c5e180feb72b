export const MAX_BYTES = 5e6;

export const MAX_DEPTH = 256;

/** Characters that entities, references and style rules may copy, in all. */
export const MAX_EXPANSION = 1e7;

/** What one copy costs beside its characters, so that empty copies are not free. */
export const COPY_COST = 32;

/** How far copies may nest, counting the elements between them. */
export const MAX_COPY_DEPTH = 512;
