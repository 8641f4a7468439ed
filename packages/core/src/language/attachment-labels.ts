import { CARDINALS, DIVISION_WORDS } from "./division-labels.js";

/** The words that open a schedule, annex or exhibit, such as `Exhibit "A"`, `Приложение № 2` or `附件一`. */
export interface AttachmentLabel {
  /** In lower case. */
  word: string;
  /** As it is written. `THE SCHEDULE` and `Appendix` have none. */
  numeral?: string;
  /** How many characters it takes, with the punctuation after it. */
  length: number;
}

/** Beside the words that number a series in any text, these are known only where a line is looked at as a title. */
const RARER_WORDS =
  "enclosure rider appendices annexes schedules exhibits anlagen anexos beilage annexo anexa anexă vedlegg " +
  "príloha prilog priloga melléklet priedas pielikums дадатак παράρτημα παραρτημα lampiran";
const WORD = `${DIVISION_WORDS.attachment} ${RARER_WORDS}`.replaceAll(" ", "|");
/** These are everyday words too, or are joined to their number, so they count only with one. */
const NUMBERED_WORD = "ek|phụ lục|الملحق|ملحق|נספח";
const EAST_ASIAN_WORD = "附件|附录|附錄|附表|別紙|別添|別表|様式|付録|付属書|附属書|별지|별첨|별표|부록|붙임";
const ORDINAL = "first|second|third|fourth|fifth|sixth|seventh|eighth|ninth|tenth|eleventh|twelfth";

const NUMBER_SIGN = String.raw`(?:(?:№|#|n\.? ?[º°]|n[or]\.?|č\.|số|رقم|N(?= ?\d)) ?)?`;
const FIGURES = String.raw`\d{1,3}(?:[.-]\d{1,3}){0,3}(?:-?\p{L})?(?: ?\([a-z\d]{1,4}\)){0,2}`;
const LETTERS = String.raw`(?:[IVXL]{1,7}|[\p{Lu}\p{sc=Hebrew}]|(?<twice>[A-Z])\k<twice>)(?:[.-]?\d{1,2}){0,2}`;
const NUMERAL = String.raw`["“'‘«(\[]?(?<numeral>${FIGURES}|${CARDINALS.join("|")}|${LETTERS})(?![\p{L}\d])["”'’»)\]׳]?`;
const STOP = String.raw`(?:\s*[.:：]?\s*[–—|-]+\s*|\s*[.:：、]\s*|\s+|$)`;

const FORMS = [
  String.raw`(?<word>${WORD}|${NUMBERED_WORD})(?:\s{1,3}|\s?[–-]\s?|(?=[\d№#]))${NUMBER_SIGN}${NUMERAL}${STOP}`,
  String.raw`(?:the )?(?<numeral>${ORDINAL}|\d{1,2}(?=\. (?:számú|sz\.|melléklet)))(?:\. (?:számú |sz\. )?| )(?<word>${WORD})${STOP}`,
  String.raw`[【(（\[<]?(?<word>${EAST_ASIAN_WORD})\s?[第제]?(?<numeral>[\d０-９]{1,3}(?:[.-]\d{1,2})?|[一二三四五六七八九十]{1,3}|[A-ZＡ-Ｚ](?![A-Z]))[号號호]?[】)）\]>]?${STOP}`,
  String.raw`[【(（\[<]?(?<word>${EAST_ASIAN_WORD})[】)）\]>]?${STOP}`,
  String.raw`(?:the )?(?<word>${WORD})(?:\s*[:–—]\s*|\s+-\s+|\s*\n\s*|\.?$)`,
].map((form) => new RegExp(`^${form}`, "iu"));

/**
 * The label of an attachment that opens some text, in more forms than `labelOf` takes. It does not say whether the
 * text is a title: `Schedule 2 lists the fees` has a label too.
 */
export function attachmentLabelOf(text: string): AttachmentLabel | undefined {
  if (/^\p{Ll}/u.test(text)) return undefined;
  for (const form of FORMS) {
    const match = form.exec(text);
    const { word, numeral } = match?.groups ?? {};
    // In `Schedule a meeting`, the letter is a word.
    if (match && word && !/^\p{Ll}+$/u.test(numeral ?? ""))
      return { word: word.toLowerCase(), ...(numeral && { numeral }), length: match[0].length };
  }
  return undefined;
}
