/** A declaration's value, less `!important`. */
export const withoutPriority = (value: string): string => value.replace(/!.*/, "").trim();
