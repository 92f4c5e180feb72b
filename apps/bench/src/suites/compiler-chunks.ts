import { countRuntimeCopies } from "../compiler/runtime-copies.js";
import type { Row } from "../row.js";

export default async function measure(): Promise<Row[]> {
  const value = await countRuntimeCopies();
  const note = "a client page, error and not-found, with one icon each";
  return [
    { name: "copies of the runtime that a Turbopack page loads", value, min: 1, max: 1, note },
  ];
}
