import { timingSafeEqual } from "node:crypto";
import { type ServerOptions, SettingError } from "../options.js";
import { hashOf, type Key, keyOf, type Role } from "./key.js";
import type { KeyTable } from "./table.js";

/** How long a revoked key may still work. */
const REFRESH_MS = 2000;
/** Long enough not to be guessed, and made of what a header can carry. */
const SOUND_SECRET = /^[!-~]{16,}$/;

/** The keys of the options. Throws for a weak one, without showing it. */
export function givenKeys({ adminKeys = [], readKeys = [] }: ServerOptions): Key[] {
  if (readKeys.some((secret) => adminKeys.includes(secret)))
    throw new SettingError("A key is given both as an admin key and as a read key.");
  const keysOf = (secrets: readonly string[], role: Role) =>
    secrets.map((secret, at) => {
      if (SOUND_SECRET.test(secret)) return keyOf(hashOf(secret), role);
      throw new SettingError(
        `The ${role} key number ${at + 1} must be at least 16 ASCII characters, with no spaces.`,
      );
    });
  return [...keysOf(adminKeys, "admin"), ...keysOf(readKeys, "read")];
}

/** The given keys and a copy of the stored ones, so that a request with a valid key waits for no database. */
export class Keyring {
  #stored: Key[] = [];
  #refreshing: Promise<boolean> | undefined;
  readonly #timer = setInterval(() => this.refresh(), REFRESH_MS).unref();

  constructor(
    private readonly given: readonly Key[],
    private readonly table: KeyTable,
  ) {}

  /** Compares with every key, in a time that does not depend on which one matches or how nearly. */
  find(secret: string): Key | undefined {
    const hash = hashOf(secret);
    return [...this.given, ...this.#stored].filter((key) => timingSafeEqual(key.hash, hash))[0];
  }

  /** Reads the stored keys again, and says whether the database answered. Calls at one time share one read. */
  refresh(): Promise<boolean> {
    this.#refreshing ??= this.table
      .list()
      .then((keys) => {
        this.#stored = keys;
        return true;
      })
      .catch(() => false)
      .finally(() => {
        this.#refreshing = undefined;
      });
    return this.#refreshing;
  }

  async close(): Promise<void> {
    clearInterval(this.#timer);
  }
}
