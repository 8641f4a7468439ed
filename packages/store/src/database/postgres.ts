import pg from "pg";
import { StoreError } from "../errors.js";
import type { Database, Session, Value } from "./database.js";
import { messageWithTlsAdvice, urlAsPsqlReadsIt } from "./postgres-tls.js";

const CONNECT_TIMEOUT_MS = 30_000;
const DEADLOCK = "40P01";
const DEADLOCK_RETRIES = 3;

/** Keys and counts are `bigint`, which pg would give as text. */
const types: pg.CustomTypesConfig = {
  getTypeParser: (id, format) =>
    id === pg.types.builtins.INT8 ? Number : pg.types.getTypeParser(id, format),
};

/** Opens a pool, which connects on first use and again after the server has been away. */
export async function openPostgres(url: string): Promise<Database> {
  const name = url.replace(/(\/\/[^:/@]*):.*@/, "$1@").replace(/\?.*/, "");
  const connectionUrl = await attempt(() => urlAsPsqlReadsIt(url, CONNECT_TIMEOUT_MS));
  const pool = new pg.Pool({
    connectionString: connectionUrl,
    keepAlive: true,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    types,
  });
  // A lost connection fails the statement that uses it. Without listeners it would also end the process.
  pool.on("error", () => {});
  pool.on("connect", (client) => client.on("error", () => {}));

  async function attempt<Result>(call: () => Promise<Result>): Promise<Result> {
    try {
      return await call();
    } catch (cause) {
      throw new StoreError("database_failed", `${name}: ${messageWithTlsAdvice(cause)}`, { cause });
    }
  }

  async function transaction<Result>(begin: string, work: (session: Session) => Promise<Result>) {
    const client = await attempt(() => pool.connect());
    const query = async <Row>(sql: string, values: readonly Value[] = []) =>
      (await attempt(() => client.query(numbered(sql), [...values]))).rows as Row[];
    let isBroken = false;
    try {
      await query(begin);
      const result = await work({ dialect: "postgres", query });
      await query("COMMIT");
      return result;
    } catch (error) {
      await query("ROLLBACK").catch(() => (isBroken = true));
      throw error;
    } finally {
      client.release(isBroken);
    }
  }

  return {
    dialect: "postgres",
    name,
    connectionUrl,
    read: (work) => transaction("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY", work),
    async write(work) {
      for (let retries = 0; ; retries++) {
        try {
          return await transaction("BEGIN ISOLATION LEVEL READ COMMITTED", work);
        } catch (error) {
          const cause = error instanceof StoreError ? error.cause : undefined;
          const isDeadlock = cause instanceof pg.DatabaseError && cause.code === DEADLOCK;
          if (!isDeadlock || retries === DEADLOCK_RETRIES) throw error;
        }
      }
    },
    close: async () => (pool.ending ? undefined : pool.end()),
  };
}

function numbered(sql: string): string {
  let count = 0;
  return sql.replaceAll("?", () => `$${++count}`);
}
