import type { Paragraph, Table } from "../items.js";
import { type BodyType, standsOut } from "./title-lines.js";

const TITLE =
  /^(?:signatures(?: of the parties)?|signatories|(?:signature|execution) pages?|unterschriften|firmas|assinaturas|firme|handtekeningen|подписи сторон|签署页|签字页)(?:[.:]?$| \/ )/i;

/** The set phrases with which a contract passes from its last clause to the signatures. */
const TESTIMONIUM = new RegExp(
  `^(?:${[
    "in witness (?:whereof|of which|thereof)",
    "as witness the hands?",
    "(?:executed|signed)(?:,? (?:sealed|and delivered))* (?:as a deed|for and on behalf of)",
    "signed by [^.]{1,80}for and on behalf of",
    "this (?:agreement|contract|deed|document) (?:has been|is) (?:entered into|executed) (?:on the date|as a deed)",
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

/** Whether a paragraph is the title of the signatures. */
export function isSignaturesTitle(paragraph: Paragraph, body: BodyType): boolean {
  return !paragraph.position && TITLE.test(paragraph.text) && standsOut(paragraph, body);
}

/** Whether a paragraph opens signatures that have no title, as `IN WITNESS WHEREOF` does. */
export function isTestimonium({ position, text }: Paragraph): boolean {
  return !position && (TESTIMONIUM.test(text) || /^SIGNED (?:by|BY|for|FOR)\b/.test(text));
}

/** The first paragraph of a table that holds the parties' signatures. */
export function testimoniumIn({ header, rows, batch }: Table): Paragraph | undefined {
  const first = (header[0] ?? rows[0])?.cells.find((cell) => cell !== undefined)?.items[0];
  return !batch && first?.kind === "paragraph" && isTestimonium(first) ? first : undefined;
}
