/**
 * The program of a small Node process that owns one temporary folder and the command that runs in it. It cleans
 * up when its channel to us closes, which happens however we end: on a signal, in a crash, or as a thread that is
 * terminated. So the host's own signal handling is left alone. It is text so that it survives any bundler.
 */
export const SUPERVISOR = String.raw`
const { spawn, spawnSync } = require("node:child_process");
const fs = require("node:fs");
const isWindows = process.platform === "win32";
const folder = fs.realpathSync(fs.mkdtempSync(process.argv[1]));
let child;

const attempt = (action) => { try { return action(); } catch {} };
const tell = (message) => process.send(message, () => {});

function parentage() {
  if (process.platform !== "linux") {
    const table = spawnSync("ps", ["-A", "-o", "pid=", "-o", "ppid="], { encoding: "utf8" }).stdout ?? "";
    return table.trim().split("\n").map((line) => line.trim().split(/\s+/).map(Number));
  }
  return fs.readdirSync("/proc").filter(Number).map((pid) => {
    const stat = attempt(() => fs.readFileSync("/proc/" + pid + "/stat", "latin1")) ?? "";
    return [Number(pid), Number(stat.slice(stat.lastIndexOf(")")).split(" ")[2])];
  });
}

// Ends the command's process group, and the groups of those descendants that have left it.
function endTree() {
  if (!child?.pid) return;
  const { pid, exitCode, signalCode } = child;
  const isRunning = exitCode === null && signalCode === null;
  child = undefined;
  if (isWindows) return isRunning && spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"], { windowsHide: true });
  const tree = new Set([pid]);
  const pairs = (isRunning && attempt(parentage)) || [];
  for (const member of tree) for (const [each, parent] of pairs) if (parent === member) tree.add(each);
  for (const member of tree) attempt(() => process.kill(-member, "SIGKILL"));
}

function finish() {
  endTree();
  attempt(() => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  process.exit();
}

process.on("message", ({ command, args, env }) => {
  const options = { cwd: folder, env, stdio: ["ignore", 1, 2], detached: !isWindows, windowsHide: true };
  const fail = (error) => tell({ type: "unstarted", code: error.code });
  try {
    child = spawn(command, args, options).on("error", fail).on("exit", (code, signal) => {
      endTree();
      attempt(() => fs.closeSync(1));
      attempt(() => fs.closeSync(2));
      tell({ type: "exited", code, signal });
    });
  } catch (error) {
    fail(error);
  }
});
for (const event of ["disconnect", "SIGINT", "SIGTERM", "SIGHUP", "uncaughtException"]) process.on(event, finish);
if (process.connected) tell({ type: "ready", folder });
else finish();
`;
