const ID = String.raw`[\p{L}\p{N}_][\p{L}\p{M}\p{N}_:.-]*`;
const ATTRIBUTE = new RegExp(
  String.raw`\s*(?:#(${ID})|(\.[\p{L}_][\w:-]*(?:\.[\w-]+)*|-)|([\w:-]+)=(?:"([^"]*)"|'([^']*)'|([^\s"']+)))(?=\s|$|\.)`,
  "guy",
);
/** Docusaurus' forms for MDX, in which braces hold code. */
const COMMENTED_ID = new RegExp(String.raw`(?:\{\s*/\*\s*#(${ID})\s*\*/\s*\}|<!--\s*#(${ID})\s*-->)$`, "u");
/** Docusaurus' escaped form and Nextra's. Elsewhere these are text. */
const MDX_ID = new RegExp(String.raw`(?:\\\{#(${ID})\\?\}|\[#(?!\d)(${ID})\])$`, "u");

/** A heading's source without the attributes that end it, as MkDocs, Pandoc, kramdown and Docusaurus write them. */
export function splitAttributes(source: string, isMdx: boolean): { text: string; id?: string } | undefined {
  if (!/[}>\]]$/.test(source)) return undefined;
  const marked = COMMENTED_ID.exec(source) ?? (isMdx ? MDX_ID.exec(source) : null);
  const found = marked ? { start: marked.index, id: marked[1] ?? marked[2] } : attributeList(source);
  // Pandoc allows closing hashes before the attributes.
  const text =
    found &&
    source
      .slice(0, found.start)
      .trimEnd()
      .replace(/ #{1,6}$/, "");
  return text ? { text, id: found.id } : undefined;
}

function attributeList(source: string): { start: number; id?: string } | undefined {
  const start = source.lastIndexOf("{");
  const before = source.charAt(start - 1);
  if (start < 0 || !source.endsWith("}") || /[\\${]/.test(before)) return undefined;
  const isDeclared = source[start + 1] === ":";
  const list = source.slice(start + (isDeclared ? 2 : 1), -1).trim();
  let id: string | undefined;
  let hasClass = false;
  let length = 0;
  for (const [whole, hashed, className, key, ...values] of list.matchAll(ATTRIBUTE)) {
    id = hashed ?? (key === "id" ? values.find(Boolean) : id);
    hasClass ||= className !== undefined || /^data-/.test(key ?? "");
    length += whole.length;
  }
  // `{size=2}` and `*{.js}` are more likely the heading's own words.
  const isMeant = list.includes(`#${id}`) || isDeclared || (hasClass && /\s/.test(before));
  return length > 0 && length === list.length && isMeant ? { start, id } : undefined;
}
