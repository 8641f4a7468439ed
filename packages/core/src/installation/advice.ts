// What to run differs between machines, so none of this may enter a chunk.
import { join } from "node:path";
import { foldersAbove, type Installation, locateInstallation, manifestIn } from "./locate.js";
import { tarballsFor } from "./tarballs.js";

/** The folders of a checkout that hold the packages that users ask for. */
const GROUPS = ["packages/formats", "packages"];

/** The start of a command that installs a library where Citable will find it, such as `npm install`. */
export function installCommand(installation = locateInstallation(), cwd = process.cwd()): string {
  if (installation.kind === "bundle") return "npm install";
  if (installation.kind === "checkout") {
    const { pnpm, root } = installation;
    return `npx ${pnpm} --dir ${quoted(root)} add --workspace-root --save-dev --ignore-scripts`;
  }
  const { project } = installation;
  // npm keeps a package.json for a project and for npx, and none for global packages.
  if (!manifestIn(project)) return "npm install --global";
  const nearest = [cwd, ...foldersAbove(cwd)].find(manifestIn);
  return nearest === project ? "npm install" : `npm install --prefix ${quoted(project)}`;
}

/** A package that is missing. `host` is the folder that must have it, by default the one that has Citable. */
export interface WantedPackage {
  name: string;
  version?: string | undefined;
  host?: string;
}

/** How to get a package, ours or another's, as a clause that begins with a verb. */
export function packageAdvice(
  { name, version, host }: WantedPackage,
  installation = locateInstallation(),
): string {
  const install = host ? "npm install" : installCommand(installation);
  const fromRegistry = `run ${install} ${name}${version ? `@${version}` : ""}`;
  if (!name.startsWith("@citable/")) return fromRegistry;
  return ownPackageAdvice({ name, version, host }, installation, install) ?? fromRegistry;
}

function ownPackageAdvice(
  { name, version, host }: WantedPackage,
  installation: Installation,
  install: string,
): string | undefined {
  const shortName = name.slice("@citable/".length);
  switch (installation.kind) {
    case "checkout": {
      const { root } = installation;
      const folder = GROUPS.map((group) => join(root, group, shortName)).find(manifestIn);
      if (!folder) return undefined;
      // npm cannot install into a pnpm workspace.
      const isInside = !host || [host, ...foldersAbove(host)].includes(root);
      const command = `run npm install ${quoted(folder)}`;
      return isInside ? `work in a folder outside the checkout, and there ${command}` : command;
    }
    case "git": {
      const { exports = {}, citable } = installation.manifest;
      const isEveryday = citable?.handlers?.some(({ id }) => id === `citable.${shortName}`);
      if (!isEveryday && !(`./${shortName}` in exports)) return undefined;
      const entry = isEveryday ? "citable" : `citable/${shortName}`;
      return `import its handlers from "${entry}", which holds them in an install from git, and pass them in handlers`;
    }
    case "tarballs": {
      const { folder, project } = installation;
      const files = folder && tarballsFor(name, version, { folder, project: host ?? project });
      if (files) return `run ${install} ${files.map(quoted).join(" ")}`;
      const what = `${name}${version ? ` ${version}` : ""}`;
      return `give one npm install the tarballs of ${what} and of the @citable packages that it needs, which npm run pack makes in a clone of Citable`;
    }
    default:
      return undefined;
  }
}

/** Double quotes are the ones that sh, cmd and PowerShell all take. */
function quoted(path: string): string {
  return /^[\w@:./+-]+$/.test(path) ? path : `"${path}"`;
}
