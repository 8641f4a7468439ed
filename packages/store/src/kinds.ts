/** The extensions that people give for a kind of chunk whose name is another. */
const EXTENSIONS = {
  word: "docx docm dotx dotm doc",
  excel: "xlsx xlsm xltx xltm xls",
  powerpoint: "pptx pptm potx potm ppsx ppsm ppt",
  markdown: "md mdx",
  html: "htm xhtml",
  text: "txt",
  csv: "tsv",
  json: "jsonl ndjson",
};

/** The kind that a name most likely means: `word` for `docx`, `.DOCX` and `Word`. */
export function kindMeantBy(name: string): string {
  const bare = name.toLowerCase().replace(/^\*?\./, "");
  return (
    Object.entries(EXTENSIONS).find(([, extensions]) => extensions.split(" ").includes(bare))?.[0] ?? bare
  );
}
