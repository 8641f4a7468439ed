import { invalid } from "./errors.js";

export const DEFAULT_COLLECTION = "default";

/** Together they fit in a row of a PostgreSQL index, with room for the path of an archive's entry. */
const MOST_BYTES = { file: 1024, collection: 128 };

type Fault = readonly [test: RegExp, words: string];

const OF_ANY_NAME: Fault[] = [
  [/^\s*$/, "is empty"],
  [/[\p{Cc}\p{Cs}]/u, "holds a control character"],
];

const OF_FILE_NAMES: Fault[] = [
  ...OF_ANY_NAME,
  [/::/, 'holds "::", which marks the files inside an archive'],
  [/\\/, "holds a backslash; put / between folders"],
  [/^\/|^[a-z]:\/|:\/\//i, "is an absolute path or a URL; give a relative name, and send the file's bytes"],
  [/(^|\/)\.{0,2}(\/|$)/, 'has a part that is empty, "." or ".."'],
];

/** A file's name as it is stored. It is only ever a label, and one that could pass for more is refused. */
export function checkedFilename(given: string): string {
  return checked("file", given, OF_FILE_NAMES);
}

export function checkedCollection(given = DEFAULT_COLLECTION): string {
  return checked("collection", given, OF_ANY_NAME);
}

function checked(what: keyof typeof MOST_BYTES, given: string, faults: readonly Fault[]): string {
  const name = given.normalize("NFC");
  if (Buffer.byteLength(name) > MOST_BYTES[what])
    throw invalid(`The ${what} name that starts "${name.slice(0, 40)}" is over ${MOST_BYTES[what]} bytes.`);
  const fault = faults.find(([test]) => test.test(name));
  if (fault) throw invalid(`The ${what} name ${JSON.stringify(name)} ${fault[1]}.`);
  return name;
}
