import { Worker } from "node:worker_threads";
import { messageOf, ReaderError } from "../errors.js";
import type { Batch, HandlerDescription, Request } from "./messages.js";

/** A handler that leaks ends here, not at the machine's memory. Node's --max-old-space-size overrides it. */
const HEAP_MB = 2048;
/** How long a stopped handler has to clean up before its thread is ended under it. */
const GRACE_MS = 150;

/** One worker, seen from the calling thread. */
export class Thread {
  readonly #worker: Worker;
  readonly #inbox: (Batch | "ready")[] = [];
  #death: ReaderError | undefined;
  #wakers: (() => void)[] = [];
  #isReading = false;

  constructor(entry: URL, handlers: readonly HandlerDescription[]) {
    // The host's own flags, such as --input-type or --inspect, are not meant for this entry point.
    this.#worker = new Worker(entry, {
      workerData: handlers,
      execArgv: [],
      resourceLimits: { maxOldGenerationSizeMb: HEAP_MB },
    });
    this.#worker.on("message", (message: Batch | "ready") => {
      if (message !== "ready" && message.end) this.#isReading = false;
      this.#inbox.push(message);
      this.#wake();
    });
    this.#worker.on("error", (error) => this.#die(deathBy(error)));
    this.#worker.on("exit", (code) =>
      this.#die(new ReaderError("handler_failed", `The handler ended its thread, with exit code ${code}.`)),
    );
  }

  get isAlive(): boolean {
    return this.#death === undefined;
  }

  /** Throws if the worker could not start. */
  async started(): Promise<void> {
    await this.#receive();
  }

  /** An idle thread must not keep the process alive. */
  setIdle(isIdle: boolean): void {
    if (isIdle) this.#worker.unref();
    else this.#worker.ref();
  }

  send(request: Request): void {
    this.#worker.postMessage(request);
    if (request.type === "read") this.#isReading = true;
  }

  async nextBatch(): Promise<Batch> {
    return (await this.#receive()) as Batch;
  }

  /** Ends the read in progress, if there is one: by asking first, and then by ending the thread. */
  async settle(): Promise<void> {
    if (this.#isReading && this.isAlive) {
      this.send({ type: "stop" });
      const timer = setTimeout(() => this.end(), GRACE_MS);
      while (this.#isReading && this.isAlive) await this.#change();
      clearTimeout(timer);
    }
    this.#inbox.length = 0;
  }

  end(): void {
    void this.#worker.terminate();
  }

  async #receive(): Promise<Batch | "ready"> {
    for (;;) {
      const message = this.#inbox.shift();
      if (message) return message;
      if (this.#death) throw this.#death;
      await this.#change();
    }
  }

  #change(): Promise<void> {
    return new Promise((resolve) => this.#wakers.push(resolve));
  }

  #wake(): void {
    for (const wake of this.#wakers.splice(0)) wake();
  }

  #die(error: ReaderError): void {
    this.#death ??= error;
    this.#wake();
  }
}

function deathBy(error: unknown): ReaderError {
  if ((error as NodeJS.ErrnoException | undefined)?.code === "ERR_WORKER_OUT_OF_MEMORY") {
    return new ReaderError("limit_exceeded", "Reading ran out of memory, and its thread was ended.", {
      cause: error,
    });
  }
  return new ReaderError("handler_failed", `The handler crashed its thread: ${messageOf(error)}`, {
    cause: error,
  });
}
