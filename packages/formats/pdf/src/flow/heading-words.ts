import { BULLET, CAPTION, LEADER, SECTION_NUMBER } from "../text/markers.js";
import { isBareLabel } from "./heading-labels.js";

/** The title of a paper's summary, alone or run into its text. */
export const ABSTRACT = /^(?:abstract|résumé|resumen|zusammenfassung|摘\s?要)(?:$|\s?[—–:.：-])/i;
/** The title of a table of contents. */
export const CONTENTS =
  /^(?:(?:table of )?contents?|inhalt(?:sverzeichnis)?|sommaire|table des matières|índice|目\s?[录次]|목\s?차)$/i;
/** Titles that sections have in documents of every kind. */
export const STOCK_TITLE =
  /^(?:introduction|background|(?:executive )?summary|conclusions?|discussion|references|bibliography|acknowledge?ments?|preface|foreword|glossary)$/i;
/** Titles of what follows a document's last division. */
export const BACK_MATTER =
  /^(?:signatures?|bibliography|references|(?:exhibit )?index|index to exhibits|acknowledge?ments?|appendi(?:x|ces)|annex(?:es?)?|unterschriften|literatur(?:verzeichnis)?|stichwortverzeichnis|anhang|anlagen?|bibliographie|bibliografía|firmas)$/i;

/** The head of the column of page numbers in a table of contents. */
const PAGE_COLUMN = /^(?:page|seite|página)(?: no\.?| number)?$/i;

/** A date with the month in words, as on a cover. */
export const DATE =
  /^(?:\d{1,2}\.? )?(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\.?,? (?:\d{1,2}, )?\d{4}$/i;

/** Whether a title says that it is repeated from an earlier page. */
export function saysContinued(text: string): boolean {
  return /(?:^|[(,–—-] ?)(?:continued|cont(?:['’]?d)?\.?|concluded|fortsetzung|forts\.|suite|continuación)\)?$/i.test(
    text,
  );
}

/** Whether a line gives the unit of the figures under it, such as `In millions` or `(Angaben in TEUR)`. */
export function isUnitLine(text: string): boolean {
  return /^\(?(?:(?:all )?(?:amounts|dollars|figures|angaben|beträge|[$€£]|[A-Z]{3}) )?(?:(?:in|en) (?:[$€£] ?)?(?:(?:thousand|[mb]illion|millier)s?|millionen|tausend|mio|mrd|tsd|teur)\b|(?:thousands|[mb]illions)(?: of (?:dollars|euros|pounds))?(?:$|[,)])|unaudited\)?$)/i.test(
    text,
  );
}

/** Whether some text has one of the verbs that most sentences have, and few titles. */
export function hasVerb(text: string): boolean {
  return / (?:is|are|was|were|has|have|shall|will|may|must|ist|sind|hat|wird|kann|gilt|muss) /.test(text);
}

/** Whether most of the long words in some text have a capital, as those of a title do and those of a sentence do not. */
export function hasTitleCapitals(text: string): boolean {
  const words = text.match(/[\p{L}'’]{5,}/gu) ?? [];
  const lower = words.filter((word) => /^\p{Ll}/u.test(word)).length;
  return /^[[(“"]?\p{Lu}/u.test(text) && lower * 4 <= words.length && !hasVerb(text);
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

/** Whether a line ends as an entry in a table of contents does. */
export function isContentsEntry(text: string): boolean {
  return /[\divx]$/.test(text) && /\p{L}.*[\s.…](?:\d{1,4}|[ivx]{1,5})$/u.test(text) && !isBareLabel(text);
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
