import type { Chunking } from "@citable/core";
import { type Command, InvalidArgumentError, Option } from "commander";
import { UsageError } from "./exit.js";
import { CHUNK_FLAGS, decimal, wholeNumber } from "./flags.js";
import { addEmbeddingFlags, configuredEmbedder, type EmbeddingFlags } from "./model-flags.js";

/** The flags that choose a strategy and its settings. */
export interface ChunkingFlags extends EmbeddingFlags {
  chunking?: string;
  chunkUnit?: string;
  chunkSize?: number;
  chunkOverlap?: number;
  chunkWindow?: number;
  chunkStride?: number;
  chunkSeparator?: string[];
  chunkPercentile?: number;
  chunkMinChars?: number;
}

/** Each flag, the setting that it gives, and the strategies that have that setting. */
const SETTINGS = [
  ["chunkUnit", "unit", ["fixed", "sliding"]],
  ["chunkSize", "size", ["fixed"]],
  ["chunkOverlap", "overlap", ["fixed", "recursive"]],
  ["chunkWindow", "window", ["sliding"]],
  ["chunkStride", "stride", ["sliding"]],
  ["chunkSeparator", "separators", ["recursive"]],
  ["chunkPercentile", "percentile", ["semantic"]],
  ["chunkMinChars", "minChars", ["semantic"]],
] as const;

const MODEL_FREE = ["structure", "page", "fixed", "sliding", "recursive"];
const STRATEGIES = [...MODEL_FREE, "semantic"];

const ESCAPES: Record<string, string> = { n: "\n", t: "\t", "\\": "\\" };

/** Adds the embedding flags too, for `semantic`, unless the command has them. With `several`, `--chunking` repeats. */
export function addChunkingFlags(command: Command, { several = false } = {}): void {
  const number = (flag: string, help: string) => new Option(`${flag} <n>`, help).argParser(wholeNumber);
  const options = [
    several
      ? strategiesOption()
      : new Option("--chunking <name>", "how to cut (default: structure)").choices(STRATEGIES),
    new Option(
      "--chunk-unit <unit>",
      "fixed, sliding: characters, words or tokens (default: that of the limit)",
    ),
    number("--chunk-size", "fixed: the size of a chunk, overlap included (default: the limit)"),
    number("--chunk-overlap", "fixed, recursive: how much of a chunk the next one repeats (default: 0)"),
    number("--chunk-window", "sliding: the size of a chunk (default: the limit)"),
    number("--chunk-stride", "sliding: from one chunk's start to the next (default: half the window)"),
    new Option(
      "--chunk-separator <text>",
      "recursive: where to cut, best first; \\n is a line break; may be repeated",
    ).argParser((text, held: string[] = []) => [...held, unescaped(text)]),
    new Option(
      "--chunk-percentile <0..100>",
      "semantic: cut at changes of meaning above this percentile (default: 90)",
    ).argParser(decimal),
    number("--chunk-min-chars", "semantic: shortest chunk to cut for meaning (default: 200)"),
  ];
  for (const option of options) command.addOption(option.helpGroup(CHUNK_FLAGS.title));
  addEmbeddingFlags(command);
}

function strategiesOption(): Option {
  const help = "a strategy to try; may be repeated (default: all, semantic only with a model)";
  return new Option("--chunking <name>", help).choices(STRATEGIES).argParser((name, held: string[] = []) => {
    if (!STRATEGIES.includes(name))
      throw new InvalidArgumentError(`Allowed choices are ${STRATEGIES.join(", ")}.`);
    return [...new Set([...held, name])];
  });
}

type SettingFlags = Omit<ChunkingFlags, "chunking">;

/** The `chunking` option that the flags give, or nothing for the default. The reader checks the values. */
export async function chunkingFrom(flags: ChunkingFlags): Promise<Chunking | undefined> {
  const [chunking] = await chunkingsFrom({ ...flags, chunking: [flags.chunking ?? "structure"] });
  return chunking === "structure" ? undefined : chunking;
}

/** Several strategies, each with those settings that it has. A setting that none of them has is a wrong call. */
export async function chunkingsFrom(flags: SettingFlags & { chunking?: string[] }): Promise<Chunking[]> {
  const strategies = flags.chunking ?? (flags.embeddingModel ? STRATEGIES : MODEL_FREE);
  for (const [flag, , owners] of SETTINGS) {
    if (flags[flag] === undefined || owners.some((owner) => strategies.includes(owner))) continue;
    const name = flag.replace(/[A-Z]/g, "-$&").toLowerCase();
    throw new UsageError(`--${name} needs --chunking ${owners.join(" or ")}, not ${strategies.join(", ")}.`);
  }
  return Promise.all(strategies.map((strategy) => withSettings(strategy, flags)));
}

async function withSettings(strategy: string, flags: SettingFlags): Promise<Chunking> {
  const given = SETTINGS.filter(
    ([flag, , owners]) => flags[flag] !== undefined && owners.some((owner) => owner === strategy),
  );
  const settings = Object.fromEntries(given.map(([flag, setting]) => [setting, flags[flag]]));
  if (strategy !== "semantic") return (given.length > 0 ? { strategy, ...settings } : strategy) as Chunking;
  const embedder = await configuredEmbedder(flags);
  if (!embedder) throw new UsageError("--chunking semantic needs --embedding-model.");
  return { strategy, ...settings, embedder };
}

/** The flags that give this `chunking` option. */
export function flagsOfChunking(chunking: Chunking = "structure"): ChunkingFlags {
  if (typeof chunking === "string") return { chunking };
  const settings = SETTINGS.map(([flag, setting]) => [flag, Reflect.get(chunking, setting)]);
  return { ...Object.fromEntries(settings), chunking: chunking.strategy };
}

function unescaped(text: string): string {
  return text.replace(/\\([nt\\])/g, (whole, letter: string) => ESCAPES[letter] ?? whole);
}
