/** How much of a file's start decides whether it is JSON Lines. */
export const HEAD_LENGTH = 2 ** 18;
const SAMPLE_LINES = 50;

/** Whether each line is a record. Content decides, and the name only where the first lines are long or damaged. */
export function isJsonLines(head: string, path: string): boolean {
  const named = /\.(?:jsonl|ndjson)$/i.test(path);
  const lines = head
    .slice(0, HEAD_LENGTH)
    .split("\n", SAMPLE_LINES)
    .map((line) => line.trim())
    .filter((line) => line !== "" && !/^(?:\/\/|```)/.test(line));
  const [first = ""] = lines;
  if (lines.length < 2) return named && head.length >= HEAD_LENGTH;
  // A pretty-printed document, whose items may well stand one to a line.
  if (/[[{]$/.test(first) && !lines.slice(1).every(isRecord)) return false;
  const records = lines.filter(isRecord).length;
  return records * 2 >= lines.length || (named && records > 0 && !first.startsWith("["));
}

function isRecord(line: string): boolean {
  if (!/^[[{]/.test(line)) return false;
  try {
    JSON.parse(line);
    return true;
  } catch {
    return false;
  }
}
