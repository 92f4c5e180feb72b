/** Thrown with the reason why an icon stays as it is. */
export class Left extends Error {}
