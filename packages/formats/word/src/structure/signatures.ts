import { type Item, type Paragraph, paragraphsOf, type Row, type Table } from "../items.js";
import { type BodyType, isInFlow, isProse, mainTextGoesOn, standsOut } from "./title-lines.js";

const TITLE =
  /^(?:signatures(?: of the parties)?|signatories|(?:signature|execution) pages?|unterschriften|firmas|assinaturas|firme|handtekeningen|подписи сторон|签署页|签字页)(?:[.:]?$| \/ )/i;

/** The set phrases with which a contract passes from its last clause to the signatures. */
const TESTIMONIUM = new RegExp(
  `^(?:${[
    "in witness (?:whereof|of which|thereof)",
    "as witness the hands?",
    "(?:executed|signed)(?:,? (?:sealed|and delivered))* (?:as a deed|for and on behalf of)",
    "signed by [^.]{1,80}for and on behalf of",
    "this (?:agreement|contract|deed|document) (?:has been|is) (?:entered into|executed) (?:on the date|as a deed)(?!.{0,200}between)",
    "the parties(?: hereto)? have (?:duly )?(?:executed|signed|caused) this [^.]{1,80} (?:as of|on the da(?:te|y)|by their)",
    "zu urkund dessen",
    "en foi de quoi",
    "fait à [^,]{1,40}, (?:le|en) ",
    "en fe de lo cual",
    "(?:y,? )?en prueba de conformidad",
    "in fede di che",
    "e,? por estarem (?:assim )?just[oa]s",
  ].join("|")})`,
  "i",
);

/** Where a party signs: `By: ______`. */
const SIGNING_LINE = /^(?:by|signature|signed|unterschrift|firma):?\s*(?:[_.…]{4}|\/s\/)/im;
/** The parties' names, signatures, titles and dates take no more rows than this. */
const MAX_SIGNATURE_ROWS = 12;

/** Whether some text is a title such as `Signatures`. */
export function namesSignatures(text: string): boolean {
  return TITLE.test(text);
}

/** Whether signatures are what a heading is about, as with `Signatures`, `Approvals` or `Acceptance`. */
export function announcesSigning(title: string): boolean {
  return (
    namesSignatures(title) ||
    /\b(?:sign(?:ature|-?off)|execution|approval|acceptance|authori[sz]ation)/i.test(title)
  );
}

/** Whether a paragraph is the title of the signatures, and not of a passage about signatures. */
export function isSignaturesTitle(paragraph: Paragraph, after: readonly Item[], body: BodyType): boolean {
  if (paragraph.position || !namesSignatures(paragraph.text) || !standsOut(paragraph, body)) return false;
  const [next] = after;
  const headsProse = isInFlow(next) && isProse(next.text) && !isTestimonium(next);
  return paragraph.followsBreak || !headsProse || !mainTextGoesOn(after);
}

/** Whether a paragraph opens signatures that have no title, as `IN WITNESS WHEREOF` does. */
export function isTestimonium({ position, text }: Paragraph): boolean {
  return !position && (TESTIMONIUM.test(text) || /^SIGNED (?:by|BY|for|FOR)\b/.test(text));
}

/** The first paragraph of a table that holds the parties' signatures. */
export function testimoniumIn({ header, rows, batch }: Table): Paragraph | undefined {
  const first = (header[0] ?? rows[0])?.cells.find((cell) => cell !== undefined)?.items[0];
  if (batch || first?.kind !== "paragraph") return undefined;
  const isSigned = rows.length <= MAX_SIGNATURE_ROWS && [...header, ...rows].some(hasTwoSigners);
  return isSigned || isTestimonium(first) ? first : undefined;
}

/** A form has one line to sign on, and a contract has the parties' side by side. */
function hasTwoSigners({ cells }: Row): boolean {
  const signers = cells.filter((cell) =>
    paragraphsOf(cell?.items ?? []).some(({ text }) => SIGNING_LINE.test(text)),
  );
  return signers.length > 1;
}
