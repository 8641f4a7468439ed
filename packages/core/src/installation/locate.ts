import { readFileSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";

/** How Citable came to be on this machine. `project` is the folder whose node_modules holds it. */
export type Installation =
  | { kind: "checkout"; root: string; pnpm: string }
  /** The one package that npm builds from the repository, with its package.json. */
  | { kind: "git"; project: string; manifest: Manifest }
  /** `folder` holds core's tarball, unless that came from a URL. */
  | { kind: "tarballs"; project: string; folder: string | undefined }
  | { kind: "registry"; project: string }
  /** Compiled into another program, so nothing is known. */
  | { kind: "bundle" };

/** What is read of a package.json. */
export interface Manifest {
  name?: string;
  exports?: object;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  citable?: { handlers?: { id: string }[] };
  config?: { pnpm?: string };
}

/** Tells the installation from where a file of core lies, by default this one. */
export function locateInstallation(coreFile = ownFile()): Installation {
  if (!coreFile) return { kind: "bundle" };
  const holders = foldersAbove(coreFile).flatMap((folder) => {
    const manifest = manifestIn(folder);
    return manifest ? [{ folder, manifest }] : [];
  });
  const own = holders[0]?.manifest;
  if (own?.name !== "citable" && own?.name !== "@citable/core") return { kind: "bundle" };

  // The first node_modules, since pnpm keeps a package several of them deep.
  const [project = coreFile] = coreFile.split(`${sep}node_modules${sep}`);
  if (project === coreFile) {
    const top = holders.find(({ manifest }) => manifest.name === "citable");
    const pnpm = top?.manifest.config?.pnpm;
    return top && pnpm ? { kind: "checkout", root: top.folder, pnpm } : { kind: "bundle" };
  }
  if (own.name === "citable") return { kind: "git", project, manifest: own };

  const { dependencies, devDependencies } = manifestIn(project) ?? {};
  const spec = { ...devDependencies, ...dependencies }["@citable/core"];
  if (!spec?.endsWith(".tgz")) return { kind: "registry", project };
  const folder = spec.startsWith("file:") ? dirname(resolve(project, spec.slice("file:".length))) : undefined;
  return { kind: "tarballs", project, folder };
}

/** The package.json in a folder, if it has one that can be read. */
export function manifestIn(folder: string): Manifest | undefined {
  try {
    return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  } catch {
    return undefined;
  }
}

/** The folders that hold a path, innermost first. */
export function foldersAbove(path: string): string[] {
  const parent = dirname(path);
  return parent === path ? [] : [parent, ...foldersAbove(parent)];
}

/** A bundler may leave `import.meta.url` undefined. */
function ownFile(): string | undefined {
  return import.meta.url?.startsWith("file:") ? fileURLToPath(import.meta.url) : undefined;
}
