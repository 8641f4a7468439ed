import { isBareLabel } from "./division-labels.js";

/** The title of a table of contents. */
export const CONTENTS =
  /^(?:(?:table of )?contents?|inhalt(?:sverzeichnis)?|sommaire|table des matières|índice|目\s?[录次]|목\s?차)$/i;

/** Titles of what follows a document's last division. */
export const BACK_MATTER =
  /^(?:signatures?|bibliography|references|(?:exhibit )?index|index to exhibits|acknowledge?ments?|appendi(?:x|ces)|annex(?:es?)?|unterschriften|literatur(?:verzeichnis)?|stichwortverzeichnis|anhang|anlagen?|bibliographie|bibliografía|firmas)$/i;

/** Whether a title says that it is repeated from an earlier page. */
export function saysContinued(text: string): boolean {
  return /(?:^|[(,–—-] ?)(?:continued|cont(?:['’]?d)?\.?|concluded|fortsetzung|forts\.|suite|continuación)\)?$/i.test(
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

/** Whether a line ends as an entry in a table of contents does. */
export function isContentsEntry(text: string): boolean {
  return /[\divx]$/.test(text) && /\p{L}.*[\s.…](?:\d{1,4}|[ivx]{1,5})$/u.test(text) && !isBareLabel(text);
}
