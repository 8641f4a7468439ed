import { inspect } from "node:util";
import type { Warning } from "@citable/core";
import { StoreError } from "../errors.js";
import { checkOptions, FUNCTION } from "../option-rules.js";
import type { SearchOptions } from "../search/search.js";
import { NoVectors } from "../search/text-only.js";
import { withAskedRows } from "./asked-rows.js";
import { askChatModel, CHAT_MODEL, type ChatModel, type TokenUsage } from "./chat-model.js";
import { evidenceFor, type Search } from "./evidence.js";
import { renumbered } from "./marks.js";
import type { Match } from "./match.js";
import { declines, promptOf, saidIn } from "./prompt.js";
import { snippetOf } from "./snippet.js";

export type { ChatModel };

/** How to answer a question. */
export interface AskOptions extends SearchOptions {
  /** The most chunks to answer from. Default 5. */
  limit?: number;
  /** Writes the answer. Without one, the best passages are the answer. */
  chatModel?: ChatModel;
}

/** A retrieved chunk that an answer rests on. */
export interface AnswerSource {
  /** The file's path in its collection. */
  filename: string;
  /** The chunk's `id`. */
  chunk_id: string;
  citation: string;
  /** The stretch of the chunk's text that best matches the question, verbatim. */
  snippet: string;
  collection: string;
}

/** An answer with its sources. Plain JSON. */
export interface Answer {
  /** A model's answer, in which `[1]` marks the first source, or else a sentence that says why there is none. */
  answer: string;
  mode: "generated" | "passages" | "no_evidence";
  sources: AnswerSource[];
  /** Present if a model was called and gave its counts. */
  usage?: TokenUsage;
  /** Present if `onFallback` was called. */
  warnings?: Warning[];
}

/** A search reads no more of a query, and the prompt has to stay bounded. */
const LONGEST_QUESTION = 10_000;

/** Answers a question from what a search finds. */
export async function ask(
  search: Search,
  question: string,
  options: AskOptions,
  hasEmbedder: boolean,
): Promise<Answer> {
  checkQuestion(question);
  // The search checks the other options.
  const own =
    typeof options === "object" && options
      ? { chatModel: options.chatModel, onFallback: options.onFallback }
      : options;
  checkOptions(own, { chatModel: CHAT_MODEL, onFallback: FUNCTION });
  const { chatModel, limit = 5, ...others } = options;
  const { matches, warning } = await evidenceOrFallback(search, question, { ...others, limit }, hasEmbedder);
  const answer = await answerTo(question, withAskedRows(matches, question), options);
  return warning ? { ...answer, warnings: [warning] } : answer;
}

/** Evidence is judged by other rules without vectors, so a fallback starts again in the mode text. */
async function evidenceOrFallback(
  search: Search,
  question: string,
  options: SearchOptions,
  hasEmbedder: boolean,
): Promise<{ matches: Match[]; warning?: Warning }> {
  const { onFallback, mode } = options;
  const find = (given: SearchOptions) => evidenceFor(search, question, { ...options, ...given }, hasEmbedder);
  if (!onFallback || mode === "vector") return { matches: await find({}) };
  let warning: Warning | undefined;
  try {
    const matches = await find({
      onFallback: (given) => {
        warning = given;
      },
    });
    if (!warning) return { matches };
  } catch (error) {
    // The search for the nearest vector cannot fall back.
    if (!(error instanceof NoVectors)) throw error;
    warning ??= error.warning;
  }
  onFallback(warning);
  // The first search has already given any warning about the filter.
  return { matches: await find({ mode: "text", onWarning: undefined }), warning };
}

async function answerTo(
  question: string,
  matches: Match[],
  { chatModel, signal }: AskOptions,
): Promise<Answer> {
  if (matches.length === 0) return noEvidence();
  if (!chatModel) return passages("No chat model is configured", matches);

  const { instructions, prompt, shown } = promptOf(question, matches);
  const reply = await askChatModel(chatModel, { instructions, prompt, signal });
  const said = saidIn(reply.text, shown);
  const answer = reply.isCutShort
    ? passages("The model's answer was cut short", matches)
    : answerFrom(said, question, shown, matches);
  return reply.usage ? { ...answer, usage: reply.usage } : answer;
}

function checkQuestion(question: unknown): void {
  const wrong = (what: string) => new StoreError("invalid_option", `The question ${what}.`);
  if (typeof question !== "string") throw wrong(`must be a string, not ${inspect(question, { depth: 0 })}`);
  if (question.trim() === "") throw wrong("is empty");
  if (question.length > LONGEST_QUESTION)
    throw wrong(`has ${question.length} characters, and may have at most ${LONGEST_QUESTION}`);
}

function answerFrom(said: string, question: string, shown: string[], matches: Match[]): Answer {
  const { text, cited, saysNothing } = renumbered(said, shown, question);
  if (declines(said, cited.length > 0)) return noEvidence();
  if (saysNothing) return passages("The model gave no answer", matches);
  if (cited.length === 0) return passages("The model's answer cited no retrieved passage", matches);
  const sources = cited.flatMap((number) => matches.slice(number - 1, number)).map(sourceOf);
  return { answer: text, mode: "generated", sources };
}

function noEvidence(): Answer {
  return {
    answer: "No evidence was found in the documents to answer this question.",
    mode: "no_evidence",
    sources: [],
  };
}

function passages(reason: string, matches: Match[]): Answer {
  return {
    answer: `${reason}, so the sources are the passages that best match the question.`,
    mode: "passages",
    sources: matches.map(sourceOf),
  };
}

function sourceOf(match: Match): AnswerSource {
  const { location, id, citation, collection } = match.hit;
  return { filename: location.path, chunk_id: id, citation, snippet: snippetOf(match), collection };
}
