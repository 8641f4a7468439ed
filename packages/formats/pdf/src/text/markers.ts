import { SENTENCE_ENDS } from "@citable/core/internal";

/** A bullet on its own. */
export const BULLET = /^[•◦▪▫■□●○◆◇♦❖‣⁃∙·►▶▸➢➤➔❑❒]$/;
/** Characters that are bullets only at the start of an item. */
export const DASH = /^[-–—−*o]$/;
/** The number of a list item: `2.`, `b)`, `(iv)`, `[12]`. */
export const ENUMERATOR =
  /^(?:\(?(?:\d{1,3}|[a-zA-Z]|[ivx]{1,5}|[IVX]{1,5})[.)]|\[\d{1,3}\]|\d{1,2}(?:\.\d{1,2})+\.)$/;
/** The number that opens a section's title: `2`, `2.1`, `A.3.`, `IV.`. */
export const SECTION_NUMBER =
  /^(?:\d{1,2}(?:\.\d{1,2})*\.?|[A-Z](?:\.\d{1,2})+\.?|[IVX]{1,5}\.|[A-Z]\.)(?=\s|$)/;
/** The label that opens a caption or a source note. */
export const CAPTION =
  /^(?:(?:fig(?:ure|ura)?|tab(?:le|leau|elle|la|ella)?|chart|graph|diagram|algorithm|exhibit|abb(?:ildung)?|図|图|表|그림|표)\.?\s*(?:[A-Z]{1,2}[.-]?)?[\dIVX]+\b|(?:sources?|notes?)\s*:)/i;
/** The row of dots that leads the eye to a page number or a figure. */
export const LEADER = /(?:[.·…_] ?){5,}/;
/** The end of a sentence. */
export const SENTENCE_END = new RegExp(SENTENCE_ENDS.pdfLine);
/** The end of a sentence or a lead-in, with any note marks after it. */
export const PARAGRAPH_END = new RegExp(SENTENCE_ENDS.pdfParagraph);
