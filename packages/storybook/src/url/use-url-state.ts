import { useState } from "react";
import { readParameter, writeParameters } from "./address.js";

type Fields<Field extends string> = Record<Field, string>;

/**
 * State that outlives a reload, Back and a toolbar switch, and travels in a link. Each field that
 * differs from its start is the parameter `<key>-<field>`. Anyone can edit an address, so check
 * each value before use.
 */
export function useUrlState<Field extends string>(
  key: string,
  start: Fields<Field>,
): [state: Fields<Field>, change: (part: Partial<Fields<Field>>) => void] {
  const fields = Object.keys(start) as Field[];
  const [changes, setChanges] = useState(() => {
    const entries = fields.map((field) => [field, readParameter(`${key}-${field}`)]);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as object;
  });
  const state = { ...start, ...changes };

  function change(part: Partial<Fields<Field>>): void {
    setChanges((earlier) => ({ ...earlier, ...part }));
    const next = { ...state, ...part };
    const entries = fields.map((field) => [
      `${key}-${field}`,
      next[field] === start[field] ? undefined : next[field],
    ]);
    writeParameters(Object.fromEntries(entries));
  }

  return [state, change];
}
