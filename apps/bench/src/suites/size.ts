// What each entry adds to an app's bundle, against its ceiling and its record.
import { bundleSize } from "../size/bundle-size.js";
import { ENTRIES, ICON } from "../size/entries.js";
import { readRecord } from "../size/record.js";

export default async function measure() {
  const record = readRecord();
  const entries = ENTRIES.map(async ({ name, source, beside, ceiling, knownMiss }) => ({
    name,
    value: await bundleSize(source, beside),
    ...(ceiling !== undefined && { max: ceiling }),
    note: `bytes, gzipped; recorded ${record[name]}${knownMiss ? `. ${knownMiss}` : ""}`,
  }));
  const peer = {
    name: "react-inlinesvg, added to Icon",
    value: await bundleSize(`export { default } from "react-inlinesvg"`, ICON),
    note: "bytes, gzipped; RemoteIcon's peer",
  };
  return [...(await Promise.all(entries)), peer];
}
