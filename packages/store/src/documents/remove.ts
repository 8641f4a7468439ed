import { citedPathOf } from "@citable/core";
import type { Database } from "../database/database.js";
import { deleteSource } from "../sync/write-source.js";
import { pruneVectors } from "../vectors/prune.js";
import { checkVersion, type DocumentVersion, isOpenCollection, takeTurn } from "./address.js";

/** Deletes a document, and says whether it did. */
export async function remove(database: Database, version: DocumentVersion): Promise<boolean> {
  checkVersion(version);
  const name = [version.collection.normalize("NFC"), citedPathOf(version.name)] as const;
  const isRemoved = await database.write(async (session) => {
    await isOpenCollection(session, name[0]);
    if (!(await takeTurn(session, ...name, version.revision))) return false;
    const found = await session.query(
      "SELECT 1 FROM citable_sources WHERE collection = ? AND path = ?",
      name,
    );
    await deleteSource(session, name);
    return found.length > 0;
  });
  if (isRemoved) await pruneVectors(database);
  return isRemoved;
}
