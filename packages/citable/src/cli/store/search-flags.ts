import type { Command } from "commander";
import { decimal, repeated, wholeNumber } from "../flags.js";

/** The flags that narrow and rank a search, which `search` and `ask` share. */
export function addSearchFlags(command: Command, defaultLimit: number): void {
  command
    .option("-n, --limit <n>", `most chunks (default: ${defaultLimit})`, wholeNumber)
    .option("--collection <name>", "in this collection only; may be repeated", repeated)
    .option("--path <path>", "in this file or folder only, where * is any text; may be repeated", repeated)
    .option("--kind <format>", "in this format only, such as pdf; may be repeated", repeated)
    .option("--mode <text|vector|hybrid>", "what to search by (default: hybrid with a model, else text)")
    .option("--fusion <rrf|weighted>", "how hybrid joins its two rankings (default: rrf)")
    .option("--vector-weight <0..1>", "the share of vectors in hybrid (default: 0.5)", decimal)
    .option("--mmr <0..1>", "trade relevance (1) against variety (0) (default: off)", decimal);
}
