import type { Dialect } from "../database/database.js";

/** The table of vectors, which needs no extension. Each is stored at unit length, so a dot product is a cosine. */
export function vectorTables(dialect: Dialect): string[] {
  const [name, vector] = columnTypes(dialect);
  return [
    // sqlite-vec reads the blob of 32-bit floats as it is, and pgvector can cast and index the array.
    `CREATE TABLE citable_vectors (
      model ${name} NOT NULL,
      passage_hash ${name} NOT NULL,
      embedding ${vector} NOT NULL,
      PRIMARY KEY (model, passage_hash))`,
    // Vectors do not compress, so PostgreSQL need not try.
    ...(dialect === "postgres" ? ["ALTER TABLE citable_vectors ALTER embedding SET STORAGE EXTERNAL"] : []),
  ];
}

/** Vectors that no chunk uses wait in a table of their own, where no search and no index meets them. */
export function unusedVectorTables(dialect: Dialect): string[] {
  const [name, vector] = columnTypes(dialect);
  return [
    // `collection` is the one whose change left the vector unused, and `path` the document, if `put` did.
    `CREATE TABLE citable_unused_vectors (
      passage_hash ${name} NOT NULL,
      model ${name} NOT NULL,
      collection ${name} NOT NULL,
      path ${name},
      unused_since BIGINT NOT NULL,
      expires_at BIGINT NOT NULL,
      embedding ${vector} NOT NULL,
      PRIMARY KEY (passage_hash, model))`,
    "CREATE INDEX citable_unused_vectors_by_expiry ON citable_unused_vectors (expires_at)",
    "CREATE INDEX citable_unused_vectors_by_owner ON citable_unused_vectors (collection, path)",
    ...(dialect === "postgres"
      ? ["ALTER TABLE citable_unused_vectors ALTER embedding SET STORAGE EXTERNAL"]
      : []),
  ];
}

function columnTypes(dialect: Dialect): [name: string, vector: string] {
  return dialect === "sqlite" ? ["TEXT", "BLOB"] : ['TEXT COLLATE "C"', "REAL[]"];
}
