// For @citable/server, which keeps tables of its own beside the store's. Not supported: any release may change it.
export type { Database, Dialect, Session, Value } from "./database/database.js";
export { lock } from "./database/lock.js";
export { migrate } from "./database/migrate.js";
export { isPostgres, openDatabase } from "./database/open-database.js";
export type { Migration } from "./database/schema.js";
