import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { missingPackages } from "../images/load-library.js";

/** The files that Tesseract runs from. */
export interface Installation {
  script: string;
  /** The folder of each language's data, by its code. */
  languages: Map<string, string>;
}

const ENGINE = "tesseract.js";
const dataPackage = (language: string) => `@tesseract.js-data/${language}`;
/** The smaller and faster models first. A few languages have only the others. */
const MODELS = ["4.0.0_best_int", "4.0.0"];

/** A package's folder, looked for from here and then from the working directory. */
function folderOf(name: string): string | undefined {
  for (const from of [import.meta.url, join(process.cwd(), "package.json")]) {
    try {
      return dirname(createRequire(from).resolve(`${name}/package.json`));
    } catch {
      // It may be in the next place.
    }
  }
  return undefined;
}

/** The installed versions of the engine and of these languages' data. */
export function installedVersions(languages: readonly string[]): string {
  const versionOf = (name: string) => {
    const folder = folderOf(name);
    return folder ? JSON.parse(readFileSync(join(folder, "package.json"), "utf8")).version : "absent";
  };
  return [versionOf(ENGINE), ...languages.map((code) => `${code}@${versionOf(dataPackage(code))}`)].join(" ");
}

/** Finds the engine and the languages, or throws `handler_missing` with what to install. */
export function findInstallation(codes: readonly string[]): Installation {
  const engine = folderOf(ENGINE);
  const missing = engine ? [] : [ENGINE];
  const languages = new Map<string, string>();
  for (const code of codes) {
    const folder = folderOf(dataPackage(code));
    const models = folder ? MODELS.map((model) => join(folder, model)) : [];
    const found = models.find((model) => existsSync(join(model, `${code}.traineddata.gz`)));
    if (found) languages.set(code, found);
    else missing.push(dataPackage(code));
  }
  if (!engine || missing.length > 0) throw missingPackages(missing);
  return { script: join(engine, "src/worker-script/node/index.js"), languages };
}
