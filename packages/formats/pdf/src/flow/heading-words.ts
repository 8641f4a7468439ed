import { BULLET, CAPTION, LEADER, SECTION_NUMBER } from "../text/markers.js";

/** The title of a paper's summary, alone or run into its text. */
export const ABSTRACT = /^(?:abstract|résumé|resumen|zusammenfassung|摘\s?要)(?:$|\s?[—–:.：-])/i;
/** Titles that sections have in documents of every kind. */
export const STOCK_TITLE =
  /^(?:introduction|background|(?:executive )?summary|conclusions?|discussion|references|bibliography|acknowledge?ments?|preface|foreword|glossary)$/i;

/** The head of the column of page numbers in a table of contents. */
const PAGE_COLUMN = /^(?:page|seite|página)(?: no\.?| number)?$/i;

/** A date with the month in words, as on a cover. */
export const DATE =
  /^(?:\d{1,2}\.? )?(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\.?,? (?:\d{1,2}, )?\d{4}$/i;

/** Whether a line gives the unit of the figures under it, such as `In millions` or `(Angaben in TEUR)`. */
export function isUnitLine(text: string): boolean {
  return /^\(?(?:(?:all )?(?:amounts|dollars|figures|angaben|beträge|[$€£]|[A-Z]{3}) )?(?:(?:in|en) (?:[$€£] ?)?(?:(?:thousand|[mb]illion|millier)s?|millionen|tausend|mio|mrd|tsd|teur)\b|(?:thousands|[mb]illions)(?: of (?:dollars|euros|pounds))?(?:$|[,)])|unaudited\)?$)/i.test(
    text,
  );
}

/** Whether some text could be a title: it is made of words, and is no caption, item, formula or address. */
export function isTitleLike(text: string): boolean {
  const letters = text.replace(/\P{L}+/gu, "").length;
  const isOther =
    CAPTION.test(text) ||
    LEADER.test(text) ||
    isUnitLine(text) ||
    PAGE_COLUMN.test(text) ||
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

/** What is compared of a title and a bookmark, which often leaves out the number or spaces it differently. */
export function titleKey(title: string): string {
  return title
    .trim()
    .replace(SECTION_NUMBER, "")
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, "");
}
