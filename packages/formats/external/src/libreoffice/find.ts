import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { accessSync, constants, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, dirname, join, resolve } from "node:path";
import { promisify } from "node:util";

/** A first start from a cold disk can take many seconds. */
const VERSION_TIMEOUT_MS = 30_000;

/** Where LibreOffice is and which version, or undefined if there is none that starts. CITABLE_SOFFICE overrides the search. */
export async function findLibreOffice(): Promise<{ path: string; version: string } | undefined> {
  const path = locate();
  if (!path) return undefined;
  const options = { timeout: VERSION_TIMEOUT_MS, windowsHide: true };
  const result = await promisify(execFile)(path, ["--version"], options).catch(() => undefined);
  const version = result?.stdout.match(/\d+(?:\.\d+)+/)?.[0];
  return version ? { path, version } : undefined;
}

/** The program's path, found without starting it. One that was named is the only one tried. */
export function locate(named = process.env.CITABLE_SOFFICE): string | undefined {
  if (named) return (/[\\/]/.test(named) ? [resolve(named)] : onPath([named])).find(isProgram);
  // On Windows only soffice.com writes to the console.
  const names = process.platform === "win32" ? ["soffice.com", "soffice.exe"] : ["soffice", "libreoffice"];
  return [...onPath(names), ...usualPlaces()].find(isProgram);
}

/** LibreOffice's build id, and a short mark that changes with each release. Read from files, since asking the program is slow. */
export function buildOf(program: string): { id: string; mark: string } | undefined {
  const folder = dirname(realpathSync(program));
  for (const name of ["versionrc", "version.ini", "../Resources/versionrc"]) {
    const text = orNothing(() => readFileSync(join(folder, name), "latin1"));
    const id = text?.match(/^buildid=(.*)/m)?.[1];
    if (id === undefined) continue;
    // Debian's build id repeats between releases, so the size of the main library counts too.
    const size = orNothing(() => statSync(join(folder, "libmergedlo.so")).size);
    return { id, mark: createHash("sha256").update(`${id} ${size}`).digest("hex").slice(0, 8) };
  }
  return undefined;
}

/** Whether Writer, Calc or Impress is known to be missing. Linux distributions package them apart. */
export function lacksApplication(program: string, name: string): boolean {
  const files = orNothing(() => readdirSync(join(dirname(realpathSync(program)), "../share/registry"))) ?? [];
  return files.includes("main.xcd") && !files.includes(`${name.toLowerCase()}.xcd`);
}

function onPath(names: readonly string[]): string[] {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return names.flatMap((name) => folders.map((folder) => resolve(folder, name)));
}

function usualPlaces(): string[] {
  if (process.platform === "darwin") {
    return ["/", homedir()].map((root) => join(root, "Applications/LibreOffice.app/Contents/MacOS/soffice"));
  }
  if (process.platform === "win32") {
    const roots = [process.env.ProgramFiles, process.env["ProgramFiles(x86)"]];
    return roots.flatMap((root) => (root ? [join(root, "LibreOffice/program/soffice.com")] : []));
  }
  const optional = (orNothing(() => readdirSync("/opt")) ?? []).filter((name) => /^libreoffice/.test(name));
  const roots = ["/usr/lib/libreoffice", "/usr/lib64/libreoffice", ...optional.map((name) => `/opt/${name}`)];
  return roots.map((root) => join(root, "program/soffice"));
}

function isProgram(path: string): boolean {
  const check = () => {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  };
  return orNothing(check) ?? false;
}

function orNothing<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
