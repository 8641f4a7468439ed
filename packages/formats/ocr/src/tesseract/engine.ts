import { Worker } from "node:worker_threads";
import type { Page } from "tesseract.js";
import type { Grey } from "../raster/grey.js";
import type { Installation } from "./packages.js";

type Reply = { jobId: number; status: "resolve" | "reject" | "progress"; data: unknown };

const LSTM_ONLY = 1;

/**
 * Tesseract on a thread, for one job at a time. It speaks to the worker script of tesseract.js itself, because
 * `createWorker` takes all languages from one folder, and its thread cannot be stopped while it starts or if that fails.
 */
export class Engine {
  readonly #worker: Worker;
  readonly #started: Promise<void>;
  #job: { id: number; resolve(data: unknown): void; reject(error: unknown): void } | undefined;
  #jobs = 0;
  #stopped: { reason: unknown } | undefined;

  constructor({ script, languages }: Installation) {
    // What Tesseract prints must not get into the caller's output.
    this.#worker = new Worker(script, { execArgv: [], stdout: true, stderr: true });
    this.#worker.on("error", (error) => this.stop(error));
    this.#worker.on("exit", () => this.stop(new Error("Tesseract's thread ended.")));
    this.#worker.on("message", ({ jobId, status, data }: Reply) => {
      if (jobId !== this.#job?.id) return;
      if (status === "resolve") this.#job.resolve(data);
      if (status === "reject") this.stop(new Error(String(data)));
    });
    this.#started = this.#start(languages);
  }

  get isStopped(): boolean {
    return this.#stopped !== undefined;
  }

  /** Reads a picture with these of Tesseract's parameters. */
  async recognize({ pixels, width, height }: Grey, parameters: Record<string, string>): Promise<Page> {
    await this.#started;
    // A portable grey map needs no compressing. The comment keeps pixels from being taken for an Exif header.
    const image = Buffer.concat([Buffer.from(`P5\n#${" ".repeat(500)}\n${width} ${height}\n255\n`), pixels]);
    const output = { text: false, blocks: true };
    return (await this.#send("recognize", { image, options: parameters, output })) as Page;
  }

  /** Ends the thread wherever it is, and fails its job. */
  stop(reason?: unknown): void {
    this.#stopped ??= { reason };
    this.#job?.reject(this.#stopped.reason);
    void this.#worker.terminate();
  }

  async #start(languages: Installation["languages"]): Promise<void> {
    await this.#send("load", { options: { lstmOnly: true } });
    for (const [langs, langPath] of languages)
      await this.#send("loadLanguage", { langs, options: { langPath, cacheMethod: "none" } });
    await this.#send("initialize", { langs: [...languages.keys()].join("+"), oem: LSTM_ONLY });
    await this.#send("setParameters", { params: { debug_file: "/dev/null" } });
  }

  /** The thread keeps the process alive only while it has a job. */
  async #send(action: string, payload: object): Promise<unknown> {
    if (this.#stopped) throw this.#stopped.reason;
    this.#worker.ref();
    try {
      return await new Promise((resolve, reject) => {
        this.#job = { id: ++this.#jobs, resolve, reject };
        this.#worker.postMessage({ jobId: this.#jobs, action, payload });
      });
    } finally {
      this.#job = undefined;
      this.#worker.unref();
    }
  }
}
