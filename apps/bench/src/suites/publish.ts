import { PUBLISHED_APPS, publishedSize } from "../compiler/published-apps.js";
import type { Row } from "../row.js";

/** The gzipped bytes of apps that install a published system of 60 Lucide icons. */
export default async function measure(): Promise<Row[]> {
  const rows: Row[] = [];
  for (const app of PUBLISHED_APPS) {
    const value = await publishedSize(app, true);
    const note = `without the plugin ${await publishedSize(app, false)}`;
    rows.push({ name: app.name, value, max: app.max, note });
  }
  return rows;
}
