import { unknownOption } from "./check.js";
import { CORE_RULES, FOLDER_RULES } from "./core-rules.js";
import { LEGACY_OPTIONS } from "./legacy.js";
import { nearestName } from "./nearest-name.js";

/** A program may make a reader for each request, and needs to be told only once. */
const told = new Set<string>();

/** Warns of an argument that has no effect, where an error would stop a program that runs today. */
export function warnIgnored(message: string): void {
  if (told.has(message)) return;
  told.add(message);
  process.emitWarning(message, { type: "CitableWarning", code: "ignored_option" });
}

/**
 * Warns of whatever in `given` a function does not look at, and says what to write. `known` names the options that it
 * takes, and `readOptions` holds those of its handler. Values are never shown, since one may be a password.
 */
export function warnOfIgnored(
  owner: string,
  given: unknown,
  known: readonly string[] = [],
  readOptions: object = {},
): void {
  if (given === undefined || given === null) return;
  if (!isOptions(given)) {
    warnIgnored(`${owner} ignores an argument. ${rightCall(owner, known)}`);
    return;
  }
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined || known.includes(name)) continue;
    const ofReads = Object.keys({ ...CORE_RULES, ...LEGACY_OPTIONS, ...readOptions });
    warnIgnored(adviceOn(name, owner, known, ofReads));
  }
}

/** A list, a handler or a reader is an object too, but its keys are not options. */
function isOptions(given: unknown): given is object {
  return typeof given === "object" && !(Symbol.iterator in Object(given)) && !Object(given).read;
}

function rightCall(owner: string, known: readonly string[]): string {
  if (known.includes("handlers"))
    return `Write ${owner}({ handlers: [word()] }), with your handlers in the list.`;
  if (known.length === 0) return "It takes none: give files and options to reader.read(file, options).";
  return `Give its options as an object, such as { ${known[0]}: ... }.`;
}

function adviceOn(name: string, owner: string, known: readonly string[], ofReads: readonly string[]): string {
  const meant = ofReads.includes(name)
    ? name
    : nearestName(name, known)
      ? undefined
      : nearestName(name, ofReads);
  if (meant === undefined) return `An option is ignored: ${unknownOption(name, known, owner)}`;
  const call = Object.hasOwn(FOLDER_RULES, meant) ? "readFolder(folder" : "read(file";
  return `${owner} ignores ${name}. Give it to each read: reader.${call}, { ${meant}: ... }).`;
}
