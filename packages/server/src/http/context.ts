import type { DocumentReader } from "@citable/core";
import type { Store } from "@citable/store";
import type { FastifyBaseLogger } from "fastify";
import type { Uploads } from "../ingest/uploads.js";
import type { Key, Role } from "../keys/key.js";
import type { Keyring } from "../keys/keyring.js";
import type { Settings } from "../options.js";
import type { HttpError } from "./errors.js";
import type { Metrics } from "./metrics.js";

/** What the routes work with. */
export interface Context {
  settings: Settings;
  reader: DocumentReader;
  store: Store;
  uploads: Uploads;
  keyring: Keyring;
  metrics: Metrics;
  log: FastifyBaseLogger;
}

/** Who may call a route. */
export type Access = Role | "public";

declare module "fastify" {
  interface FastifyContextConfig {
    /** A route that does not say is for admins. */
    access?: Access;
  }
  interface FastifyRequest {
    key?: Key;
    failure?: HttpError;
  }
}
