/** Exists so that a module shared with the client can import it. Server Components have no context. */
export function useIconTheme(): never {
  throw new Error(
    'useIconTheme cannot run in a Server Component, which has no context. Call it from a "use client" file.',
  );
}
