import { readFile, realpath } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { messageOf, ReaderError } from "../errors.js";
import { filePath } from "../input/input.js";

/** What is read of a package.json. */
export interface PackageJson {
  name?: string;
  version?: string;
  dependencies?: object;
  optionalDependencies?: object;
  peerDependencies?: object;
  devDependencies?: object;
  citable?: { handlers?: unknown };
}

export interface FoundPackage {
  folder: string;
  json: PackageJson;
}

/** The package that holds a file or folder. Without one, the place itself, with no dependencies. */
export async function hostPackage(from: string | URL = process.cwd()): Promise<FoundPackage> {
  const start = resolve(filePath(from));
  return (await nearest(start, "")) ?? { folder: start, json: {} };
}

/** An installed package as Node would find it from the host, without asking what it exports. */
export async function installedPackage(name: string, host: FoundPackage): Promise<FoundPackage | undefined> {
  if (!isPackageName(name)) return undefined;
  return name === host.json.name && host.json.citable
    ? host
    : nearest(host.folder, join("node_modules", name));
}

async function nearest(start: string, below: string): Promise<FoundPackage | undefined> {
  for (let place = start; ; place = dirname(place)) {
    const file = join(place, below, "package.json");
    const text = await readFile(file, "utf8").catch(() => undefined);
    if (text !== undefined) return { folder: await realpath(dirname(file)), json: parse(file, text) };
    if (place === dirname(place)) return undefined;
  }
}

function parse(path: string, text: string): PackageJson {
  try {
    return JSON.parse(text.replace(/^\ufeff/, "")) ?? {};
  } catch (error) {
    throw new ReaderError("corrupt", `This is not valid JSON: ${messageOf(error)}`, { path, cause: error });
  }
}

export function isPackageName(name: string): boolean {
  return /^(@\w[\w.-]*\/)?\w[\w.-]*$/.test(name);
}
