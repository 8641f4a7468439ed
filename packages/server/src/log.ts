import fastify, { type FastifyBaseLogger } from "fastify";
import type { Settings } from "./options.js";

/** Fastify's own logger, which writes JSON lines to stdout, for workers too. */
export function openLog({ logLevel }: Settings): FastifyBaseLogger {
  return fastify({ logger: { level: logLevel, formatters: { level: (level) => ({ level }) } } }).log;
}
