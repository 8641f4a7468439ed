import { UNSPACED_SCRIPTS } from "@citable/core/internal";

/** A letter that is written from right to left. */
export const RIGHT_TO_LEFT = /[\u0590-\u065f\u066e-\u06ef\u06fa-\u08ff]/;
/** A character of a script that puts no spaces between words, and so none at a line break. */
export const UNSPACED = new RegExp(`[${UNSPACED_SCRIPTS.pdfLayout}]`);
/** A character of the scripts of India and Southeast Asia, whose vowels and tones are marks around a consonant. */
export const BRAHMIC = /[\u0900-\u109f\u1780-\u17ff]/;
/** A Chinese, Japanese or Korean character or mark, which may be set in columns. */
export const IDEOGRAPHIC = /[\u3001-\u30ff\u3400-\u9fff\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60]/;
