import { plainText } from "@citable/core";
import { type Parts, read, show } from "./docx.js";
import { bold, list, numPr, p, pWith, r, val } from "./markup.js";

/** A clause's text, which a test can find by its topic. */
export const duty = (topic: string) =>
  `The Supplier shall keep to the ${topic} rule and tell the Customer of any breach.`;
export const PAGE_BREAK = p(r('<w:br w:type="page"/>'));
export const CENTRED = val("jc", "center");
export const centredBold = (text: string) => pWith(CENTRED, bold(text));
export const LINE_BREAK = r("<w:br/>");
export const TAB = r("<w:tab/>");

export const numbering =
  list(1, ["decimal", "%1."], ["decimal", "%1.%2"], ["lowerLetter", "(%3)"]) +
  list(2, ["decimal", "%1."], ["decimal", "%1.%2"], ["lowerLetter", "(%3)"]) +
  list(3, ["decimal", "Schedule %1"], ["decimal", "Part %2"]) +
  list(4, ["decimal", "Chapter %1"]);

/** A numbered heading at the top of the outline. */
export const section = (title: string, numId = 1) => pWith(numPr(numId, 0) + val("outlineLvl", 0), title);

/** The headings of a document, each after its `#`s. */
export async function headings(body: string[], parts?: Parts): Promise<string[]> {
  const { blocks } = await read(body.join(""), { numbering, ...parts });
  return blocks.filter((block) => block.type === "heading").map(show);
}

/** By topic, the clause and the heading path of each `duty`. */
export async function places(body: string[]): Promise<Record<string, string>> {
  const { blocks } = await read(body.join(""), { numbering });
  return Object.fromEntries(
    blocks.flatMap((block) => {
      const topic = "content" in block && /keep to the (.+?) rule/.exec(plainText(block.content))?.[1];
      const { clause, headingPath = [] } = block.location ?? {};
      return topic ? [[topic, [clause, headingPath.join(" > ")].filter(Boolean).join(", ")]] : [];
    }),
  );
}
