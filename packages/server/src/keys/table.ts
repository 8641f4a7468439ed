import { randomBytes } from "node:crypto";
import {
  type Database,
  lock,
  type Migration,
  migrate,
  openDatabase,
  type Session,
} from "@citable/store/internal";
import { hashOf, type Key, keyOf, type Role } from "./key.js";

const MIGRATIONS: Migration[] = [
  () => ["CREATE TABLE citable_keys (hash TEXT PRIMARY KEY, role TEXT NOT NULL, created_at TEXT NOT NULL)"],
];

/** Opens the table of generated keys, and makes it if need be. */
export async function openKeyTable(db: string): Promise<KeyTable> {
  const database = await openDatabase(db, { create: true });
  try {
    await migrate(database, MIGRATIONS, { create: true, table: "citable_keys_schema" });
  } catch (error) {
    await database.close();
    throw error;
  }
  return new KeyTable(database);
}

/** The hashes of generated keys, which every process on the database shares. */
export class KeyTable {
  constructor(private readonly database: Database) {}

  /** The file, or the URL without its password. */
  get databaseName(): string {
    return this.database.name;
  }

  async list(): Promise<(Key & { createdAt: string })[]> {
    const rows = await this.database.read((session) =>
      session.query<{ hash: string; role: Role; created_at: string }>(
        "SELECT * FROM citable_keys ORDER BY created_at, hash",
      ),
    );
    return rows.map((row) => ({
      ...keyOf(Buffer.from(row.hash, "hex"), row.role),
      createdAt: row.created_at,
    }));
  }

  /** Makes a key, and gives its secret. */
  add(role: Role): Promise<string> {
    return this.database.write((session) => insert(session, role));
  }

  /** Makes an admin key unless there is one. Of processes that race, one gets it. */
  addFirstAdmin(): Promise<string | undefined> {
    return this.database.write(async (session) => {
      await lock(session, "keys");
      const admins = await session.query("SELECT 1 FROM citable_keys WHERE role = 'admin'");
      return admins.length === 0 ? insert(session, "admin") : undefined;
    });
  }

  /** Says whether there was a key with this id. */
  async revoke(id: string): Promise<boolean> {
    const key = (await this.list()).find((each) => each.id === id);
    if (!key) return false;
    await this.database.write((session) =>
      session.query("DELETE FROM citable_keys WHERE hash = ?", [key.hash.toString("hex")]),
    );
    return true;
  }

  close(): Promise<void> {
    return this.database.close();
  }
}

async function insert(session: Session, role: Role): Promise<string> {
  const secret = `citable_${randomBytes(32).toString("base64url")}`;
  await session.query("INSERT INTO citable_keys VALUES (?, ?, ?)", [
    hashOf(secret).toString("hex"),
    role,
    new Date().toISOString(),
  ]);
  return secret;
}
