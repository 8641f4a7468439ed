import type { AddressInfo } from "node:net";
import { openStore } from "@citable/store";
import { isPostgres } from "@citable/store/internal";
import { buildApp } from "./http/app.js";
import { gracefulClose } from "./http/connections.js";
import { Metrics } from "./http/metrics.js";
import { openUploads } from "./ingest/open.js";
import { runJobs } from "./jobs.js";
import { givenKeys, Keyring } from "./keys/keyring.js";
import { openKeyTable } from "./keys/table.js";
import { openLog } from "./log.js";
import { type ServerOptions, settingsOf } from "./options.js";
import { openReader } from "./reader.js";
import { holding } from "./resources.js";

/** A server that is listening. */
export interface RunningServer {
  /** Such as `http://127.0.0.1:8000`. */
  url: string;
  /** The admin key, if this start made one. Only its hash is stored. */
  generatedKey: string | undefined;
  /** Stops listening, lets requests in flight finish, and closes the database. */
  close(): Promise<void>;
}

/** Starts the HTTP API. On SQLite it runs the jobs too; on PostgreSQL `citable-server worker` does. */
export async function startServer(options: ServerOptions = {}): Promise<RunningServer> {
  const settings = settingsOf(options);
  const { db, host, port, embedder } = settings;
  const given = givenKeys(settings);
  const log = openLog(settings);
  const reader = await openReader(settings, log);
  const metrics = new Metrics();

  return holding(async (hold) => {
    const store = hold(await openStore(db, { embedder: embedder && metrics.counting(embedder) }));
    const table = hold(await openKeyTable(db));
    const keyring = hold(new Keyring(given, table));
    await keyring.refresh();
    const uploads = hold(await openUploads({ db, store, log }));
    if (!isPostgres(db)) hold(await runJobs(settings, log));

    const app = await buildApp({ settings, reader, store, uploads, keyring, metrics, log });
    hold(gracefulClose(app, settings.shutdownTimeoutMs));
    await app.listen({ host, port });
    // Last, so that a start that fails does not use up the one showing of the key.
    const generatedKey = settings.adminKeys?.length ? undefined : await table.addFirstAdmin();
    if (generatedKey) await keyring.refresh();

    const url = urlOf(app.server.address() as AddressInfo);
    log.info({ url, database: table.databaseName, runsJobs: !isPostgres(db) }, "listening");
    return { url, generatedKey };
  });
}

function urlOf({ address, family, port }: AddressInfo): string {
  return `http://${family === "IPv6" ? `[${address}]` : address}:${port}`;
}
