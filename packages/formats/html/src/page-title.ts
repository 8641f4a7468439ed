import { type ContentBlock, plainText, type ReadContext } from "@citable/core";

/** What editors, converters and templates call a page that nobody has named. */
const STOCK_TITLE =
  /^(?:untitled(?: (?:document|page|spreadsheet|presentation))?|no title|(?:new |html |web )?(?:document|page)|(?:page |document |insert )?title(?: here)?|index|default|home|main|null|none|undefined|unknown|blank|cover|print|sheet|book|slide|(?:react|vite|my) app|unbenannt(?:es dokument)?|dokument|(?:document )?sans (?:titre|nom)|(?:documento )?(?:sin título|sem título|senza titolo)|naamloos document|без (?:названия|имени)|无标题(?:文档|页)?|無題(?:ドキュメント)?|제목 없음)[ _-]?\d*$/i;
const FILE_NAME = /\.(?:x?html?|xml|php|aspx?|jsp|docx?|rtf|odt|pdf|xlsx?|pptx?|txt|md|tex|indd)$/i;
/** An address, a path, a template's variable, or a name such as `acme-20231231` that a program made. */
const NO_WORDS =
  /^(?:\w+:\/\/|[a-z]:\\|\/)|\{\{|\$\{|<%|^[a-z\d]+(?:[-_][a-z]+)*[-_]?\d{6,}\S*$|^\S*_\S*\d\S*$/i;
const LETTER = /\p{L}/u;
/** Longer ones are a page's first paragraph, or keywords for search engines. */
const LONGEST_TITLE = 300;

/** Chinese and Japanese sites part a page's name from their own with no spaces. */
const UNSPACED_SEPARATOR = /(?<=[^\p{ASCII}])[_|]|[_|](?=[^\p{ASCII}])/gu;

/** A page's `<title>` as it should head paths, unless it says nothing of what the page is about. */
function pathTitleOf(title: string | undefined): string | undefined {
  if (!title || title.length > LONGEST_TITLE || !LETTER.test(title)) return undefined;
  if (STOCK_TITLE.test(title.replace(/["()[\]]/g, "")) || FILE_NAME.test(title)) return undefined;
  const spaced = title.replace(UNSPACED_SEPARATOR, " | ");
  return NO_WORDS.test(spaced) ? undefined : spaced;
}

/** A site's menus and teasers take at most this many blocks before the page's own heading. */
const MOST_HELD_BLOCKS = 300;
/** What parts a page's name from its site's, as in `Refunds | Acme` and `Refunds [Acme]`. */
const SEPARATOR = /\s(?:[-–—|·•»/]|::)\s|:\s|\s[[(]|[|｜]/g;

/** Heads the paths of a page's blocks with its `<title>`, unless one of its first headings shows that already. */
export class PageTitle {
  #held: ContentBlock[] | undefined = [];
  #title: string | undefined;
  #names: readonly string[] = [];

  constructor(private readonly context: ReadContext) {}

  /** Takes the title, once the page has given one. */
  set(written: string | undefined): void {
    if (this.#title !== undefined) return;
    this.#title = pathTitleOf(written);
    this.#names = this.#title ? namesIn(this.#title) : [];
  }

  /** Takes the next blocks, and gives those whose path is settled. */
  add(blocks: ContentBlock[]): ContentBlock[] {
    const held = this.#held;
    if (!held) return blocks;
    for (const [at, block] of blocks.entries()) {
      held.push(block);
      if (block.type === "heading" && this.#names.includes(wordsOf(plainText(block.content))))
        this.#title = "";
      // A table that comes in batches is too long to hold.
      const isBatch = block.type === "table" && block.totalRowCount === "unknown";
      if (!this.#title || isBatch || held.length >= MOST_HELD_BLOCKS)
        return this.end().concat(blocks.slice(at + 1));
    }
    return [];
  }

  end(): ContentBlock[] {
    const held = this.#held ?? [];
    if (this.#held && this.#title) this.context.setPathTitle(this.#title);
    this.#held = undefined;
    return held;
  }
}

/** What a heading may say to show a title: all of it, or all but a site's name, which more often comes last. */
function namesIn(title: string): string[] {
  const parts = [...title.matchAll(SEPARATOR)].flatMap(({ 0: sign, index }) => [
    title.slice(0, index),
    title.slice(index + sign.length),
  ]);
  const names = parts.filter((part, at) => part.length * (at % 2 === 0 ? 4 : 2) >= title.length);
  return [title, ...names].map(wordsOf);
}

function wordsOf(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "");
}
