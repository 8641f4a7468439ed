import { inspect } from "node:util";
import { StoreError } from "../errors.js";
import { checkOptions } from "../option-rules.js";
import type { SearchOptions } from "../search/search.js";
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
  checkOptions(typeof options === "object" && options ? { chatModel: options.chatModel } : options, {
    chatModel: CHAT_MODEL,
  });
  const { chatModel, limit = 5, ...others } = options;
  const matches = withAskedRows(
    await evidenceFor(search, question, { ...others, limit }, hasEmbedder),
    question,
  );
  if (matches.length === 0) return noEvidence();
  if (!chatModel) return passages("No chat model is configured", matches);

  const { instructions, prompt, shown } = promptOf(question, matches);
  const reply = await askChatModel(chatModel, { instructions, prompt, signal: options.signal });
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
