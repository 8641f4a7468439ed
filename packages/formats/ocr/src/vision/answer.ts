import { withoutReasoning } from "@citable/openai";
import type { OcrResult } from "../provider.js";

/** The vision provider's `id`. */
export const VISION_ID = "vision";

/** What the model is told to answer for a page without text. */
export const NO_TEXT = "[NO TEXT]";

/** What a chat completion says of the page. */
export type Answer =
  | { type: "text"; text: string }
  | { type: "refused"; reason: string }
  | { type: "truncated" | "empty" | "malformed" };

/** A model declines, or remarks on a blank page, in a sentence or three. Anything longer is taken for the page. */
const LONGEST_REMARK = 300;

/** The English wordings of a refusal that is not marked as one. A letter's "I cannot attend" is not among them. */
const DECLINES =
  /^(?:(?:I'm sorry|I am sorry|Sorry|I apologi[sz]e|Unfortunately|As an AI[\w ]*)[,.]? (?:but )?)?I(?: can't| cannot| can not| won't|(?:'m| am) (?:unable|not able) to) (?:(?:help|assist|comply)(?: you)?(?: with (?:that|this)(?: request)?)?\.|(?:help|assist)(?: you)? with (?:transcrib|identif|extract)|transcribe|(?:help|assist|read|view|see|process|extract|provide|fulfill?)\b.*\b(?:images?|transcription)\b)/i;

/** The sentinel, and how models put it in words of their own. */
const SAYS_BLANK =
  /^\W*NO[ _]TEXT\W*$|^(?:the|this) image (?:(?:is|appears to be) (?:completely |entirely )?(?:blank|empty)|(?:contains|has) no (?:\w+ )?text|does(?: not|n't) contain any (?:\w+ )?text)|^there is no (?:\w+ )?text (?:\w+ )?(?:in|on) (?:the|this) (?:\w+ )?image/i;

const PREAMBLE =
  /^(?:(?:sure|certainly)[,.!] )?here(?:'s| is) the (?:transcri|extracted text|text (?:from|of|in) the image)[^\n]*:\n/i;
const WRAPPER_LANGUAGES = ["", "markdown", "md", "text", "txt", "plaintext"];

/** Tells the page's text from everything else that a model may answer. */
export function answerOf(completion: unknown): Answer {
  const choice = Object(Object(completion).choices)[0];
  const { message, finish_reason: finish } = Object(choice);
  if (finish === "content_filter") return { type: "refused", reason: "a content filter stopped the answer" };
  if (typeof message !== "object" || message === null) return { type: "malformed" };
  if (message.refusal) return { type: "refused", reason: String(message.refusal) };
  // vLLM, OpenRouter and Mistral have words of their own for an answer that did not reach its end.
  if (["length", "model_length", "abort", "error"].includes(finish)) return { type: "truncated" };
  return answerIn(withoutReasoning(textOf(message.content).replaceAll("\r\n", "\n")));
}

/** A result that version 0.1.0 cached, without the reasoning that it may hold. Undefined if no page is left. */
export function mendedResult(result: OcrResult): OcrResult | undefined {
  if (result.type !== "text") return result;
  const said = withoutReasoning(result.text);
  if (said === undefined || said === result.text) return result;
  const answer = answerIn(said);
  return answer.type === "text" ? answer : undefined;
}

function answerIn(said: string | undefined): Answer {
  if (said === undefined) return { type: "truncated" };
  if (said === "") return { type: "empty" };
  const text = unfenced(said.replace(PREAMBLE, "").trim());
  const remark = text.length <= LONGEST_REMARK ? text.replaceAll("\u2019", "'") : "";
  if (SAYS_BLANK.test(remark)) return { type: "text", text: "" };
  return DECLINES.test(remark) ? { type: "refused", reason: text } : { type: "text", text };
}

/** Some servers answer with a list of parts. */
function textOf(content: unknown): string {
  if (!Array.isArray(content)) return typeof content === "string" ? content : "";
  return content.map((part) => (part?.type === "text" ? textOf(part.text) : "")).join("");
}

/** The text without a fence around the whole of it. A listing that is on the page keeps its own. */
function unfenced(text: string): string {
  const [first = "", ...rest] = text.split("\n");
  const [, fence, language = ""] = /^(`{3,}|~{3,}) *(\w*)$/.exec(first.trimEnd().toLowerCase()) ?? [];
  if (!fence || !WRAPPER_LANGUAGES.includes(language) || rest.pop()?.trim() !== fence) return text;
  const isMarkdown = language === "markdown" || language === "md";
  if (!isMarkdown && rest.some((line) => line.startsWith(fence))) return text;
  return rest.join("\n").trim();
}
