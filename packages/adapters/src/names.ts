export function pascalCase(kebab: string): string {
  return kebab.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());
}

export function isCapitalized(name: string): boolean {
  return /^[A-Z]/.test(name);
}
