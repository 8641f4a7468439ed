import { hash } from "node:crypto";

export const ROLES = ["admin", "read"] as const;

/** `admin` may do everything, and `read` all that changes nothing. */
export type Role = (typeof ROLES)[number];

/** What is kept of a key. */
export interface Key {
  /** The start of the hash, which names the key in logs and listings. */
  id: string;
  hash: Buffer;
  role: Role;
}

const ID_LENGTH = 12;

/** A fast hash is enough for a long random secret, and gives every key one length for comparing. */
export function hashOf(secret: string): Buffer {
  return hash("sha256", secret, "buffer");
}

export function keyOf(digest: Buffer, role: Role): Key {
  return { id: digest.toString("hex").slice(0, ID_LENGTH), hash: digest, role };
}
