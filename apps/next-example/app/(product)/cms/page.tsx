import { CircleDashed } from "lucide-react";
import { catalog } from "@/generated/catalog";
import { Icon, IconProvider } from "@/icons";
import { Composer } from "./composer";
import { getPosts } from "./posts";

/** The names come from data. The server draws them, and the browser loads no shard for the list. */
export default async function JournalPage() {
  const posts = await getPosts();
  return (
    <>
      <h1>Journal</h1>
      <IconProvider size="xl" color="brand" variant="inactive">
        <ul className="cards rules posts">
          {posts.map(({ title, summary, icon }) => (
            <li key={title}>
              <Icon icon={catalog.icon(icon, { fallback: CircleDashed })} />
              <div>
                <h2>{title}</h2>
                <p className="facts">{summary}</p>
              </div>
            </li>
          ))}
        </ul>
      </IconProvider>
      <Composer suggested="flame-kindling" />
    </>
  );
}
