import type { MessagePort } from "node:worker_threads";
import { DocumentBuilder } from "../document/builder.js";
import { errorAt, warningOf } from "../errors.js";
import type { Metadata } from "../handler.js";
import { sharedSource } from "../input/source.js";
import type { ResolvedOptions } from "../options/options.js";
import { ChunkWriter } from "../read/chunk-writer.js";
import { Deadline } from "../read/deadline.js";
import { SourceRead } from "../read/source-read.js";
import { UnpackLimits } from "../read/unpack-limits.js";
import type { Batch, HandlerDescription, Outcome, ReadRequest, Request } from "./messages.js";
import { tableOf } from "./worker-handlers.js";

/** A batch goes out at this size, or when its first chunk has waited this long. */
const BATCH_CHARS = 256 * 1024;
const BATCH_MS = 50;
/** With two batches on their way, the worker does not wait for the round trip. */
const BATCHES_AHEAD = 2;

/** The worker's side: reads one file at a time, as the calling thread would. */
export function serve(port: MessagePort, descriptions: readonly HandlerDescription[]): void {
  let job: Job | undefined;
  const handlers = tableOf(descriptions, () => {
    throw job?.handBack();
  });
  port.on("message", (request: Request) => {
    if (request.type === "taken") return job?.taken();
    if (request.type === "stop") return job?.stop();
    job = new Job(port, request);
    void job.run(handlers);
  });
  port.postMessage("ready");
}

class Job {
  readonly #controller = new AbortController();
  readonly #deadline = new Deadline(this.#controller.signal);
  readonly #writer: ChunkWriter;
  #waiting: string[] = [];
  #waitingChars = 0;
  #waitingSince = 0;
  #untaken = 0;
  #wake: (() => void) | undefined;
  #isHandedBack = false;

  constructor(
    private readonly port: MessagePort,
    private readonly request: ReadRequest,
  ) {
    this.#writer = new ChunkWriter(request.path, request.options);
  }

  taken(): void {
    this.#untaken--;
    this.#wake?.();
  }

  stop(): void {
    this.#controller.abort();
    this.#wake?.();
  }

  /** Ends the read in a way that no archive or handler around the missing one can turn into a warning. */
  handBack(): unknown {
    this.#isHandedBack = true;
    this.stop();
    return new Error("The calling thread has this handler.");
  }

  async run(handlers: ReturnType<typeof tableOf>): Promise<void> {
    const { path, bytes, wantsChunks, wantsDocument } = this.request;
    const options: ResolvedOptions = { ...this.request.options, onPage: (page) => this.#send({ page }) };
    const deadline = this.#deadline;
    const metadata: Metadata = {};
    const builder = wantsDocument ? new DocumentBuilder(path) : undefined;
    const failedPaths: string[] = [];
    const lookups = new Set<string>();
    let outcome: Outcome = { type: "done" };
    try {
      const source = sharedSource(path, bytes);
      const limits = new UnpackLimits(options, source.size);
      const scope = { handlers, lookups, options, deadline, limits, depth: 0 };
      const read = new SourceRead(
        scope,
        { chunks: wantsChunks, document: builder, failedPaths },
        this.#writer,
        metadata,
      );
      for await (const chunk of read.run(source)) {
        if (this.#add(JSON.stringify(chunk))) await this.#sendWhenWanted();
        deadline.throwIfAborted();
      }
    } catch (thrown) {
      const error = errorAt(path, thrown);
      outcome = {
        type: "failed",
        ...warningOf(error),
        cause: error.cause instanceof Error ? error.cause : undefined,
      };
    }
    deadline.dispose();
    if (this.#isHandedBack) outcome = { type: "elsewhere" };
    const finished = builder?.finish();
    // A folder read uses only the Markdown, and cloning blocks is dear.
    const document = finished && wantsChunks ? { ...finished, blocks: [] } : finished;
    this.#send({ end: { outcome, metadata, failedPaths, lookups, document } });
  }

  /** Says whether the batch is due. */
  #add(json: string): boolean {
    if (this.#waiting.length === 0) this.#waitingSince = performance.now();
    this.#waiting.push(json);
    this.#waitingChars += json.length;
    return this.#waitingChars >= BATCH_CHARS || performance.now() - this.#waitingSince > BATCH_MS;
  }

  async #sendWhenWanted(): Promise<void> {
    while (this.#untaken >= BATCHES_AHEAD && !this.#controller.signal.aborted) {
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
    }
    this.#send();
  }

  #send(more?: Pick<Batch, "page" | "end">): void {
    const { kind, sourceHash } = this.#writer;
    this.port.postMessage({ chunks: `[${this.#waiting.join()}]`, kind, sourceHash, ...more } satisfies Batch);
    this.#untaken++;
    this.#waiting = [];
    this.#waitingChars = 0;
  }
}
