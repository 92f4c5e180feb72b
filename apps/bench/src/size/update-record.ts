// `npm run record-sizes`: writes each entry's size to the record, and prints what changed.
import { bundleSize } from "./bundle-size.js";
import { ENTRIES } from "./entries.js";
import { readRecord, writeRecord, type SizeRecord } from "./record.js";

const before = readRecord();
const after: SizeRecord = {};
for (const { name, ...entry } of ENTRIES) {
  after[name] = await bundleSize(entry);
  if (after[name] !== before[name]) console.log(`${name}: ${before[name] ?? 0} → ${after[name]}`);
}
writeRecord(after);
