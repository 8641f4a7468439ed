import { citedPathOf } from "@citable/core";
import type { Database } from "../database/database.js";
import { deleteSource } from "../sync/write-source.js";
import { forgetVectors, passagesOf } from "../vectors/prune.js";
import { checkVersion, type DocumentVersion, isOpenCollection, takeTurn } from "./address.js";

/** Deletes a document, and says whether it did. */
export async function remove(database: Database, version: DocumentVersion): Promise<boolean> {
  checkVersion(version);
  const name = [version.collection.normalize("NFC"), citedPathOf(version.name)] as const;
  const owner = { collection: name[0], path: name[1] };
  const passages = await database.write(async (session) => {
    await isOpenCollection(session, name[0]);
    if (!(await takeTurn(session, ...name, version.revision))) return undefined;
    const found = await session.query(
      "SELECT 1 FROM citable_sources WHERE collection = ? AND path = ?",
      name,
    );
    const held = await passagesOf(session, owner);
    await deleteSource(session, name);
    return found.length > 0 ? held : undefined;
  });
  if (passages) await forgetVectors(database, owner, passages);
  return passages !== undefined;
}
