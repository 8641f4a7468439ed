import { hash } from "node:crypto";
import type { Database, Session } from "../database/database.js";
import { lock } from "../database/lock.js";
import { dimensionsOf } from "./stored-vectors.js";

/** The most dimensions that HNSW takes for `vector` and `halfvec`, and that `vector` holds at all. */
const MOST_DIMENSIONS = { vector: 2000, halfvec: 4000, unindexed: 16_000 };

/** pgvector, as it serves one model's vectors. */
export interface Pgvector {
  /** SQL for the negative cosine of `embedding` and a bound array. */
  distance: string;
  /** Absent where the version or the dimensions allow none. */
  index?: {
    exists: boolean;
    mayCreate: boolean;
    create: string;
    /** A query uses the index if it has this condition and is ordered by this distance. */
    condition: string;
    distance: string;
  };
}

/** Nothing unless the extension has been created in this database, in whichever schema. */
export async function findPgvector(
  session: Session,
  model: string,
  dimensions: number,
): Promise<Pgvector | undefined> {
  const name = `citable_vectors_hnsw_${hash("sha256", `${dimensions} ${model}`).slice(0, 16)}`;
  const [found] = await session.query<
    { schema: string } & Record<"hnsw" | "halfvec" | "indexed" | "owner", boolean>
  >(
    `SELECT extnamespace::regnamespace::text AS schema,
       EXISTS (SELECT 1 FROM pg_am WHERE amname = 'hnsw') AS hnsw,
       EXISTS (SELECT 1 FROM pg_type WHERE typname = 'halfvec' AND typnamespace = extnamespace) AS halfvec,
       to_regclass(?) IS NOT NULL AS indexed,
       (SELECT pg_has_role(relowner, 'USAGE') FROM pg_class WHERE oid = 'citable_vectors'::regclass) AS owner
     FROM pg_extension WHERE extname = 'vector' AND has_schema_privilege(extnamespace, 'USAGE')`,
    [name],
  );
  if (!found || dimensions > MOST_DIMENSIONS.unindexed) return undefined;
  const cast = (value: string, type: string) => `(${value}::${found.schema}.${type}(${dimensions}))`;
  const distanceAs = (type: string) =>
    `(${cast("embedding", type)} OPERATOR(${found.schema}.<#>) ${cast("?::real[]", type)})`;
  const distance = distanceAs("vector");
  const type = dimensions > MOST_DIMENSIONS.vector && found.halfvec ? "halfvec" : "vector";
  if (!found.hnsw || dimensions > MOST_DIMENSIONS[type]) return { distance };

  // With the length in the condition, an index that outlives its vectors does not refuse others of a new length.
  const condition = `model = ${literal(model)} AND cardinality(embedding) = ${dimensions}`;
  const create = `CREATE INDEX IF NOT EXISTS ${name} ON citable_vectors
    USING hnsw (${cast("embedding", type)} ${found.schema}.${type}_ip_ops) WHERE ${condition}`;
  return {
    distance,
    index: { exists: found.indexed, mayCreate: found.owner, create, condition, distance: distanceAs(type) },
  };
}

/** Gives the model's vectors an HNSW index, if pgvector is there and they have none. */
export async function indexVectors(database: Database, model: string): Promise<void> {
  if (database.dialect !== "postgres") return;
  const index = await database.read(async (session) => {
    const dimensions = await dimensionsOf(session, model);
    return dimensions === undefined ? undefined : (await findPgvector(session, model, dimensions))?.index;
  });
  if (!index || index.exists || !index.mayCreate) return;
  await database.write(async (session) => {
    await lock(session, "vectors", model);
    // A parallel build needs more shared memory than a container has by default.
    await session.query("SET LOCAL max_parallel_maintenance_workers = 0");
    await session.query(index.create);
  });
}

/** An index's condition cannot be bound. */
function literal(text: string): string {
  const escaped = (character: string) => `\\U${character.codePointAt(0)?.toString(16).padStart(8, "0")}`;
  return `E'${text.replace(/[^\w ./:=-]/gu, escaped)}'`;
}
