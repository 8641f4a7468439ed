import { execFile } from "node:child_process";
import { once } from "node:events";
import {
  appendFileSync,
  chmodSync,
  chownSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import pg from "pg";
import { isAvailable, onPath } from "./installed.js";

const DEBIAN = "/usr/lib/postgresql";
const initdb =
  onPath("initdb") ??
  (existsSync(DEBIAN) ? readdirSync(DEBIAN) : [])
    .map((version) => join(DEBIAN, version, "bin/initdb"))
    .findLast((file) => existsSync(file));

export const hasPostgres = isAvailable("PostgreSQL", initdb);

/** A port on loopback that nothing listens on. */
export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** A server of its own in a temporary folder. Without `durable` it does not wait for the disk. With `tls` it has a self-signed certificate. */
export async function startPostgres({ durable = false, tls = false } = {}) {
  const folder = mkdtempSync(join(tmpdir(), "citable-postgres-"));
  chmodSync(folder, 0o777);
  const data = join(folder, "data");
  const run = (program, ...args) => {
    const command = [join(dirname(realpathSync(initdb)), program), "-D", data, ...args];
    // PostgreSQL refuses to run as root.
    if (process.getuid?.() === 0)
      command.unshift(onPath("runuser") ?? "/sbin/runuser", "-u", "postgres", "--");
    return promisify(execFile)(command[0], command.slice(1), { cwd: folder });
  };
  const port = await freePort();
  const settings = `-p ${port} -h 127.0.0.1 -k ${folder} -c fsync=${durable ? "on" : "off"}`;
  const start = () => run("pg_ctl", "start", "--wait", "-l", join(folder, "log"), "-o", settings);
  const halt = (mode = "immediate") => run("pg_ctl", "stop", "--wait", "-m", mode);
  await run("initdb", "-U", "postgres", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync");
  const certificate = join(data, "server.crt");
  if (tls) {
    const key = join(data, "server.key");
    const request = "req -x509 -newkey rsa:2048 -nodes -days 2 -subj /CN=database.test".split(" ");
    await promisify(execFile)("openssl", [...request, "-keyout", key, "-out", certificate]);
    const { uid, gid } = statSync(data);
    chownSync(key, uid, gid);
    chmodSync(key, 0o600);
    appendFileSync(join(data, "postgresql.conf"), "ssl = on\n");
    writeFileSync(
      join(data, "pg_hba.conf"),
      "hostssl all all 127.0.0.1/32 trust\nhost postgres all 127.0.0.1/32 trust\n",
    );
  }
  await start();

  const urlOf = (name) => `postgres://postgres@127.0.0.1:${port}/${name}`;
  let count = 0;
  return {
    certificate,
    start,
    halt,
    /** The URL of a new, empty database. */
    async newDatabase() {
      const name = `test_${++count}`;
      const client = new pg.Client(urlOf("postgres"));
      await client.connect();
      await client.query(`CREATE DATABASE ${name}`);
      await client.end();
      return urlOf(name);
    },
    async remove() {
      await halt().catch(() => {});
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
