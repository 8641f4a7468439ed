import { existsSync } from "node:fs";
import { isPostgres } from "@citable/store/internal";
import { type Command, Option } from "commander";
import { ROLES, type Role } from "../keys/key.js";
import { type KeyTable, openKeyTable } from "../keys/table.js";
import { SettingError } from "../options.js";
import { addFlags, DATABASE } from "./flags.js";

interface KeyFlags {
  db: string;
  role: Role;
  list?: boolean;
  revoke?: string;
}

/** `citable-server key`, which makes, lists and revokes the keys in the database. */
export function addKeyCommand(program: Command): void {
  addFlags(program.command("key"), DATABASE)
    .description("make a key and print it, once; or list or revoke keys")
    .addOption(new Option("--role <role>", "what the new key may do").choices(ROLES).default("admin"))
    .addOption(new Option("--list", "print the id, role and date of each stored key").conflicts("role"))
    .addOption(new Option("--revoke <id>", "delete a stored key").conflicts(["role", "list"]))
    .action(async (flags: KeyFlags) => {
      // A key in a new file, made in the wrong folder, would open nothing.
      if (!isPostgres(flags.db) && !existsSync(flags.db))
        throw new SettingError(`There is no database at ${flags.db}. Give the server's own with --db.`);
      const table = await openKeyTable(flags.db);
      try {
        for (const line of await run(table, flags)) process.stdout.write(`${line}\n`);
      } finally {
        await table.close();
      }
    });
}

async function run(table: KeyTable, { role, list, revoke }: KeyFlags): Promise<string[]> {
  if (list) return (await table.list()).map((key) => `${key.id}\t${key.role}\t${key.createdAt}`);
  if (revoke === undefined) return [await table.add(role)];
  if (await table.revoke(revoke)) return [];
  throw new SettingError("No stored key has that id. See them with --list.");
}
