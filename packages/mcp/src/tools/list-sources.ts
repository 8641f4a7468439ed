import type { Collection, StoredSource } from "@citable/store";
import { counted, inBatches } from "../reply.js";
import { filesOf, sourceOf } from "../source.js";
import { pathFilter, tool } from "./tool.js";

/** About what a reply of the default size holds. */
const BATCH = 500;
/** Each file names its collection, so the summary need not. */
const COLLECTIONS_NAMED = 10;

/** Lists files. */
export const listSources = () =>
  tool({
    name: "list_sources",
    title: "List the files",
    description:
      "Lists the files by path, with their size and why any failed or has no text. Files of unsupported formats come last, marked UNREAD: no search finds their text. " +
      "Give one file's path for all its warnings, or an archive's for all the documents in it.",
    parameters: {
      path: pathFilter("*budget*"),
    },
    async answer({ path }, store, scope) {
      const files = path ? filesOf(path) : undefined;
      const filter = { collection: scope.collection, path: files, includeUnread: true };
      const itemOf = (source: StoredSource) =>
        sourceOf(source, scope, files?.includes(source.path) ? "full" : "brief");
      const isInScope = ({ name }: Collection) => scope.collections.some((each) => each.name === name);
      return {
        ...(!path && {
          intro: summaryOf((await store.listCollections({ details: true })).filter(isInScope)),
        }),
        itemsFrom: (from) =>
          inBatches((paging) => store.listSources({ ...filter, ...paging }), { from, limit: BATCH }, itemOf),
        ifEmpty: path
          ? `No file matches "${path}". Case matters. Try a part of the name between * and *, or leave path out.`
          : "There are no files.",
      };
    },
  });

function summaryOf(collections: Collection[]): string {
  const lines = collections
    .slice(0, COLLECTIONS_NAMED)
    .map(
      (each) =>
        `Collection ${each.name}: ${counted(each.sourceCount, "file")}, ${counted(each.chunkCount, "chunk")}` +
        (each.unreadCount ? `, and ${counted(each.unreadCount, "unread file")}` : ""),
    );
  const others = collections.length - lines.length;
  return [...lines, ...(others > 0 ? [`And ${others} more, named beside their files.`] : [])].join("\n");
}
