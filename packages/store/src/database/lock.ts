import { hash } from "node:crypto";
import type { Session } from "./database.js";

/** Keeps other writers that ask for this name waiting until the transaction ends. SQLite has one writer anyway. */
export async function lock(session: Session, ...name: string[]): Promise<void> {
  if (session.dialect !== "postgres") return;
  const key = hash("sha256", ["citable", ...name].join("\0"), "buffer").readBigInt64BE();
  await session.query("SELECT pg_advisory_xact_lock(?)", [String(key)]);
}
