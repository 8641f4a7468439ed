import { type Embedder, estimateTokens } from "@citable/core";
import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";
import type { Uploads } from "../ingest/uploads.js";

/** From a search in memory to a large upload. */
const SECONDS = [0.005, 0.01, 0.025, 0.05, 0.1, 0.2, 0.3, 0.5, 1, 2.5, 5, 10, 30, 120];
const STATES = ["pending", "processing", "completed", "failed"] as const;

/** A request that has ended. Every label is from a fixed set, and none is a client's text. */
export interface Outcome {
  method: string;
  route: string;
  status: number;
  code: string | undefined;
}

/** The Prometheus metrics of one process. */
export class Metrics {
  readonly #registry = new Registry();
  readonly #latency = new Histogram({
    name: "citable_http_request_duration_seconds",
    help: "Time from a request's headers to the end of its answer.",
    labelNames: ["method", "route", "status"],
    buckets: SECONDS,
    registers: [this.#registry],
  });
  readonly #errors = new Counter({
    name: "citable_http_errors_total",
    help: "Requests that failed, by the error's code.",
    labelNames: ["route", "code"],
    registers: [this.#registry],
  });
  readonly #tokens = new Counter({
    name: "citable_model_tokens_total",
    help: "Tokens of this process's questions: as the chat model reports them, and estimated for embeddings.",
    labelNames: ["kind"],
    registers: [this.#registry],
  });
  readonly #fallbacks = new Counter({
    name: "citable_text_only_searches_total",
    help: "Searches and questions that fell back on full text.",
    registers: [this.#registry],
  });

  constructor() {
    collectDefaultMetrics({ register: this.#registry });
    for (const kind of ["chat_input", "chat_output", "embedding"]) this.#tokens.inc({ kind }, 0);
  }

  observe({ code, ...labels }: Outcome, seconds: number): void {
    this.#latency.observe(labels, seconds);
    if (code) this.#errors.inc({ route: labels.route, code });
  }

  countFallback(): void {
    this.#fallbacks.inc();
  }

  countChat({ inputTokens, outputTokens }: { inputTokens: number; outputTokens: number }): void {
    this.#tokens.inc({ kind: "chat_input" }, inputTokens);
    this.#tokens.inc({ kind: "chat_output" }, outputTokens);
  }

  /** The same embedder, with its tokens counted. */
  counting(embedder: Embedder): Embedder {
    return {
      model: embedder.model,
      queryTimeoutMs: embedder.queryTimeoutMs,
      embed: async (texts, context) => {
        const vectors = await embedder.embed(texts, context);
        for (const text of texts) this.#tokens.inc({ kind: "embedding" }, estimateTokens(text));
        return vectors;
      },
    };
  }

  /** The text format. Without `counts`, which the database gives, their metrics are left out. */
  text(counts: Awaited<ReturnType<Uploads["counts"]>> | undefined): Promise<string> {
    const shared = new Registry();
    const gauge = (name: string, help: string, labelNames: string[] = []) =>
      new Gauge({ name, help, labelNames, registers: [shared] });
    gauge("citable_database_up", "Whether the database answered.").set(counts ? 1 : 0);
    if (counts) {
      gauge("citable_queue_depth", "Files that wait for a worker or are with one.").set(
        counts.pending + counts.processing,
      );
      const files = gauge("citable_ingest_files", "Uploaded files, by state.", ["state"]);
      for (const state of STATES) files.set({ state }, counts[state]);
      gauge("citable_ingest_embedding_tokens", "Estimated tokens that all workers have embedded.").set(
        counts.embeddedTokens,
      );
    }
    return Registry.merge([this.#registry, shared]).metrics();
  }
}
