/** Thrown with the reason why an icon stays as it is, and what would move it. */
export class Left extends Error {
  constructor(why: string, remedy: string) {
    super(`${why}. ${remedy}`);
  }
}

/** For what no edit would let the command prove. */
export const BY_HAND = "Leave it, or write <Icon icon={…}> by hand and check how it looks";
