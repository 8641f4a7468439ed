import { messageOf } from "@citable/core/internal";
import pg from "pg";

/** PostgreSQL's code for a connection that pg_hba.conf does not let in, such as one that is not encrypted. */
const NOT_LET_IN = "28000";

/**
 * The URL with which pg connects as psql does with the given one. By itself pg checks the certificate under every
 * `sslmode`, and never falls back from an encrypted connection to a plain one or the other way.
 */
export async function urlAsPsqlReadsIt(url: string, connectionTimeoutMillis: number): Promise<string> {
  const [address, query = ""] = url.split(/\?(.*)/s);
  const given = new URLSearchParams(query);
  if (given.has("ssl") || given.has("uselibpqcompat")) return url;
  const root = given.get("sslrootcert") ?? process.env.PGSSLROOTCERT;
  const mode = root === "system" ? "verify-full" : (given.get("sslmode") ?? process.env.PGSSLMODE);
  const withMode = (sslmode: string) => {
    const others = query.split("&").filter((part) => part !== "" && !/^ssl(?:mode|rootcert)=/.test(part));
    const roots =
      root && root !== "system" && sslmode !== "disable" ? [`sslrootcert=${encodeURIComponent(root)}`] : [];
    return `${address}?${[...others, ...roots, `sslmode=${sslmode}`, "uselibpqcompat=true"].join("&")}`;
  };
  // With no root certificate to check against, psql fails. Node's own roots serve then, with the host's name checked.
  if (mode === "verify-ca") return withMode(root ? mode : "verify-full");
  if (mode === "require" || mode === "verify-full") return withMode(mode);
  if (mode !== "prefer" && mode !== "allow") return url;

  const [encrypted, plain] = [withMode("prefer"), withMode("disable")];
  const [first, second] = mode === "prefer" ? [encrypted, plain] : [plain, encrypted];
  return (await isTurnedAway({ connectionString: first, connectionTimeoutMillis })) ? second : first;
}

/** An error's message. psql tries TLS unasked, so a URL that works there may need an `sslmode` here. */
export function messageWithTlsAdvice(error: unknown): string {
  const message = messageOf(error);
  const wasPlain = /pg_hba.*(?:no encryption|SSL off)$/.test(message);
  return wasPlain ? `${message}. If the server requires TLS, put sslmode=require in the URL.` : message;
}

/** Whether the server refuses this kind of connection. Any other failure is left for the first statement to report. */
async function isTurnedAway(config: pg.ClientConfig): Promise<boolean> {
  const client = new pg.Client(config).on("error", () => {});
  try {
    await client.connect();
    await client.end();
    return false;
  } catch (error) {
    if (error instanceof pg.DatabaseError) return error.code === NOT_LET_IN && /pg_hba/.test(error.message);
    return /does not support SSL/.test(messageOf(error));
  }
}
