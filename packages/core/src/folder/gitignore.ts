// Synchronous, because a watcher must decide at once whether to watch a path. The files are few and small.
import { existsSync, lstatSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import ignore, { type Ignore } from "ignore";

/** What package managers write. They are committed, but are lists of hashes that nobody searches. */
const LOCK_FILES: ReadonlySet<string> = new Set(
  `package-lock.json npm-shrinkwrap.json yarn.lock pnpm-lock.yaml shrinkwrap.yaml bun.lock bun.lockb deno.lock
  Cargo.lock go.sum go.work.sum composer.lock Gemfile.lock poetry.lock Pipfile.lock uv.lock pdm.lock pylock.toml
  pixi.lock conda-lock.yml packages.lock.json paket.lock gradle.lockfile Podfile.lock Package.resolved pubspec.lock
  mix.lock stack.yaml.lock renv.lock conan.lock flake.lock Chart.lock .terraform.lock.hcl`.split(/\s+/),
);

/** A comment, or a line that names nothing: a blank one, or a bare `!` or `/`. */
const NO_PATTERN = /^(?:#|!?[ /]*$)/;

/** Git's own default is to mind case. It is not asked, so that every machine reads the same files. */
const newRules = () => ignore({ ignorecase: false, allowRelativePaths: true });

/** What git ignores in one folder, by the repository's own files and no configuration. */
export class Gitignore {
  private constructor(
    private readonly folder: string,
    /** The folder's path in its repository, with a final slash unless it is the root. */
    private readonly prefix: string,
    private readonly rules: Ignore,
    /** The files that the rules came from, and those that would have counted if they were there. */
    readonly files: readonly string[],
    /** Whether the folder is itself ignored, and so all that it holds. */
    readonly isIgnored: boolean,
  ) {}

  /** For the folder that a read starts in. Outside a repository, the folders above it have no say. */
  static of(given: string): Gitignore {
    const folder = realpathSync(given);
    const names: string[] = [];
    let root = folder;
    for (; !isRepository(root); root = dirname(root)) {
      if (dirname(root) === root) return Gitignore.#atRoot(folder);
      names.unshift(basename(root));
    }
    return names.reduce((outer, name) => outer.inside(name), Gitignore.#atRoot(root));
  }

  static #atRoot(root: string): Gitignore {
    const files = [...(isRepository(root) ? [excludeFileOf(root)] : []), join(root, ".gitignore")];
    return new Gitignore(root, "", newRules().add(files.flatMap(patternsIn)), files, false);
  }

  /** For a subfolder. A repository within this one, such as a submodule, has only its own rules. */
  inside(name: string): Gitignore {
    const folder = join(this.folder, name);
    if (isRepository(folder)) return Gitignore.#atRoot(folder);
    const prefix = `${this.prefix}${name.normalize("NFC")}/`;
    const file = join(folder, ".gitignore");
    const own = patternsIn(file).map((pattern) => fromRoot(pattern, prefix));
    const rules = own.length > 0 ? newRules().add(this.rules).add(own) : this.rules;
    return new Gitignore(folder, prefix, rules, [...this.files, file], this.ignores(name, true));
  }

  /** Whether a file or subfolder of this folder is passed over. To git, a link to a folder is not a folder. */
  ignores(name: string, isFolder: boolean): boolean {
    if (name === ".git" || (!isFolder && LOCK_FILES.has(name))) return true;
    return this.rules.ignores(this.prefix + name.normalize("NFC") + (isFolder ? "/" : ""));
  }
}

function isRepository(folder: string): boolean {
  return existsSync(join(folder, ".git"));
}

/** In a submodule or a worktree, `.git` is a file that names git's folder, which may name the one that it shares. */
function excludeFileOf(root: string): string {
  const own = resolve(root, /^gitdir: (.+)/.exec(textIn(join(root, ".git")))?.[1] ?? ".git");
  return resolve(own, textIn(join(own, "commondir")).trim(), "info", "exclude");
}

/** Git does not follow a .gitignore that is a link. */
function patternsIn(file: string): string[] {
  const lines = textIn(file, basename(file) === ".gitignore" ? lstatSync : statSync).split(/\r?\n/);
  return lines.filter((line) => !NO_PATTERN.test(line));
}

/** Empty if there is no such file. One that cannot be read throws, or what it keeps out would be read. */
function textIn(file: string, statOf = statSync): string {
  try {
    return statOf(file).isFile()
      ? readFileSync(file, "utf8")
          .replace(/^\ufeff/, "")
          .normalize("NFC")
      : "";
  } catch (error) {
    if (/^(ENOENT|ENOTDIR)$/.test((error as NodeJS.ErrnoException).code ?? "")) return "";
    throw error;
  }
}

/**
 * A pattern of a subfolder's .gitignore, as the root's would write it. With all in one list, the last match decides,
 * and a subfolder can take back a folder that the root ignores.
 */
function fromRoot(pattern: string, prefix: string): string {
  const sign = pattern.startsWith("!") ? "!" : "";
  const glob = pattern.slice(sign.length);
  const isAnchored = glob.trimEnd().slice(0, -1).includes("/");
  return `${sign}/${prefix.replace(/[\\*?[]/g, "\\$&")}${isAnchored ? glob.replace(/^\//, "") : `**/${glob}`}`;
}
