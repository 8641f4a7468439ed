import { UNSPACED_SCRIPTS } from "@citable/core/internal";

/** A letter that is written from right to left. */
export const RIGHT_TO_LEFT = /[\u0590-\u065f\u066e-\u06ef\u06fa-\u08ff]/;
/** A character of a script that puts no spaces between words, and so none at a line break. */
export const UNSPACED = new RegExp(`[${UNSPACED_SCRIPTS.pdfLayout}]`);
