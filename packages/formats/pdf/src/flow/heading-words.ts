import { BULLET, CAPTION, LEADER, SECTION_NUMBER } from "../text/markers.js";

/** The title of a paper's summary, alone or run into its text. */
export const ABSTRACT = /^(?:abstract|résumé|resumen|zusammenfassung|摘\s?要)(?:$|\s?[—–:.：-])/i;
/** The title of a table of contents. */
export const CONTENTS =
  /^(?:(?:table of )?contents?|inhalt(?:sverzeichnis)?|sommaire|table des matières|índice|目\s?[录次]|목\s?차)$/i;
/** Titles that sections have in documents of every kind. */
export const STOCK_TITLE =
  /^(?:introduction|background|(?:executive )?summary|conclusions?|discussion|references|bibliography|acknowledge?ments?|preface|foreword|glossary)$/i;
/** The name of a part of a book, with no title after it. */
export const DIVISION =
  /^(?:chapter|part|appendix|annex|unit|kapitel|chapitre|capítulo)\s(?:\d{1,3}|[IVX]{1,5}|[A-Z])[.:]?$/i;

/** A date with the month in words, as on a cover. */
export const DATE =
  /^(?:\d{1,2}\.? )?(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\.?,? (?:\d{1,2}, )?\d{4}$/i;

/** The word that opens each of a series of titles, such as `Appendix B: Costs`, in lower case. */
export function seriesOf(text: string): string | undefined {
  return /^(\p{L}{4,}) (?:\d{1,3}|[IVX]{1,5}|[A-Z])(?:$|[.:](?!\d)| [–—|-])/u.exec(text)?.[1]?.toLowerCase();
}

/** Whether some text could be a title: it is made of words, and is no caption, item, formula or address. */
export function isTitleLike(text: string): boolean {
  const letters = text.replace(/\P{L}+/gu, "").length;
  const isOther =
    CAPTION.test(text) ||
    LEADER.test(text) ||
    BULLET.test(text.charAt(0)) ||
    /[=@]|:\/\/|^www\.|\.(?:com|org)\//.test(text);
  return letters >= 2 && letters > text.length * 0.4 && !isOther;
}

/** Whether text is two words or more, each with a capital but for the short ones, and with no figure or comma. */
export function isTitleCase(text: string): boolean {
  const words = text.split(" ");
  return (
    /^\p{Lu}[\p{L} .&'’-]+\p{L}$/u.test(text) &&
    words.filter((word) => /^\p{Lu}\p{Ll}{2}/u.test(word)).length > 1 &&
    !words.some((word) => /^\p{Ll}\p{L}{4}/u.test(word))
  );
}

/** Whether a line ends as an entry in a table of contents does. */
export function isContentsEntry(text: string): boolean {
  return /[\divx]$/.test(text) && /\p{L}.*[\s.…](?:\d{1,4}|[ivx]{1,5})$/u.test(text) && !DIVISION.test(text);
}

/** What is compared of a title and a bookmark, which often leaves out the number or spaces it differently. */
export function titleKey(title: string): string {
  return title
    .trim()
    .replace(SECTION_NUMBER, "")
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, "");
}
