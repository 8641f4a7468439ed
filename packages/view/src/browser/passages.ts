/** A stretch of a chunk's Markdown that is shown in one way. */
export type Passage =
  | { type: "heading" | "prose" | "code"; text: string }
  | { type: "table"; header: string[]; rows: string[][] };

/** Finds the headings, fenced code and tables in Markdown. All else stays as it is written. Runs in the browser. */
export function passagesOf(markdown: string): Passage[] {
  const lines = markdown.split("\n");
  const passages: Passage[] = [];
  const isRule = (line = "") => line.includes("|") && line.includes("-") && /^[\s|:-]+$/.test(line);
  const endOf = (from: number, ends: (line: string, at: number) => boolean) => {
    let at = from;
    while (at < lines.length && !ends(lines[at] ?? "", at)) at++;
    return at;
  };
  const cellsOf = (line: string) =>
    line
      .trim()
      .replace(/^\||(?<!\\)\|$/g, "")
      .split(/(?<!\\)\|/)
      .map((cell) => cell.trim().replace(/\\([!-/:-@[-`{-~])|<br>/g, (_, mark) => mark ?? "\n"));
  const fenceOf = (line: string) => /^\s*(`{3,}(?!.*`)|~{3,})/.exec(line)?.[1];
  const isHeading = (line: string) => /^#{1,6} /.test(line);
  const startsTable = (line: string, at: number) => line.includes("|") && isRule(lines[at + 1]);

  for (let at = 0, end = 1; at < lines.length; at = end++) {
    const line = lines[at] ?? "";
    const fence = fenceOf(line);
    if (fence) {
      end = endOf(at + 1, (next) => next.trim().startsWith(fence)) + 1;
      passages.push({ type: "code", text: lines.slice(at, end).join("\n") });
    } else if (isHeading(line)) {
      passages.push({ type: "heading", text: line });
    } else if (startsTable(line, at)) {
      end = endOf(at + 2, (next) => !next.includes("|"));
      passages.push({ type: "table", header: cellsOf(line), rows: lines.slice(at + 2, end).map(cellsOf) });
    } else if (line.trim()) {
      end = endOf(
        at + 1,
        (next, n) => !next.trim() || !!fenceOf(next) || isHeading(next) || startsTable(next, n),
      );
      passages.push({ type: "prose", text: lines.slice(at, end).join("\n") });
    }
  }
  return passages;
}
