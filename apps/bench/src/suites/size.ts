// What each entry adds to an app's bundle, against its ceiling and its record.
import { bundleSize } from "../size/bundle-size.js";
import { ENTRIES, ICON } from "../size/entries.js";
import { readRecord } from "../size/record.js";

export default async function measure() {
  const record = readRecord();
  const entries = ENTRIES.map(async ({ name, ceiling, ...entry }) => ({
    name,
    value: await bundleSize(entry),
    ...(ceiling !== undefined && { max: ceiling }),
    note: `bytes, gzipped; recorded ${record[name]}`,
  }));
  const peer = {
    name: "react-inlinesvg, added to Icon",
    value: await bundleSize({ source: `export { default } from "react-inlinesvg"`, beside: ICON }),
    note: "bytes, gzipped; RemoteIcon's peer",
  };
  return [...(await Promise.all(entries)), peer];
}
