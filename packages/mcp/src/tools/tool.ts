import type { Store } from "@citable/store";
import { z } from "zod";
import type { Answer } from "../reply.js";
import type { Scope } from "../scope.js";

/** One tool. The server adds `collection` and `cursor` to its parameters, and cuts its answer to size. */
export interface Tool<Shape extends z.ZodRawShape = z.ZodRawShape> {
  name: string;
  title: string;
  description: string;
  parameters: Shape;
  /** What to do next when the store has no such thing. */
  ifNotFound?: string;
  /** `signal` aborts when the client cancels the call or goes away. */
  answer(
    args: z.output<z.ZodObject<Shape>>,
    store: Store,
    scope: Scope,
    signal: AbortSignal,
  ): Promise<Answer>;
}

/** Infers the arguments from the parameters. */
export const tool = <Shape extends z.ZodRawShape>(definition: Tool<Shape>): Tool<Shape> => definition;

/** An optional text. Callers pass it on with `|| undefined`, since models often send "" for "none". */
export const optionalText = (description: string) => z.string().optional().describe(description);

/** The longest path that Linux takes. The database refuses a pattern that is many times longer. */
const PATH_CHARS = 4096;

/** The parameter that narrows a search or a listing. */
export const pathFilter = (example: string) =>
  z
    .string()
    .max(PATH_CHARS)
    .optional()
    .describe(`Only this file, folder or archive. * stands for any text, as in ${example}`);

/** The parameter that names one document. */
export const documentPath = () =>
  z
    .string()
    .min(1)
    .max(PATH_CHARS)
    .describe("As search or list_sources gives it. Inside an archive: pack.zip::a.md");
