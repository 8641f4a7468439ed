import type { Dialect } from "../database/database.js";

/** The table of vectors, which needs no extension. Each is stored at unit length, so a dot product is a cosine. */
export function vectorTables(dialect: Dialect): string[] {
  const [name, vector] = dialect === "sqlite" ? ["TEXT", "BLOB"] : ['TEXT COLLATE "C"', "REAL[]"];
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
