import { existsSync } from "node:fs";
import { originOf } from "../define-handler.js";
import type { Deadline } from "../read/deadline.js";
import type { HandlerTable, Registration } from "../registry.js";
import type { HandlerDescription } from "./messages.js";
import { Thread } from "./thread.js";

/** A warm thread is several times faster than a new one, so it waits this long for another file. */
const IDLE_MS = 3000;

/** How long the first read past the limit waits for a thread before it starts another. Each further one waits twice as long. */
const PATIENCE_MS = 250;

/** The threads that serve one table of handlers. */
export class Pool {
  /** The warmest is last. */
  #idle: { thread: Thread; timer: NodeJS.Timeout }[] = [];
  #taken = 0;
  readonly #queue = new Set<() => void>();
  #patience: NodeJS.Timeout | undefined;
  /** Undefined where threads cannot start, as in a bundle that has no worker file. */
  #entry = workerEntry();

  /** Reads past `limit` wait, though not for ever: the threads' own consumers may be waiting for them. */
  constructor(
    private readonly handlers: HandlerTable,
    private readonly limit: number,
  ) {}

  /** A thread to `release` after one read, or undefined if none can be had or the read was cancelled meanwhile. */
  async acquire(deadline: Deadline): Promise<Thread | undefined> {
    if (!this.#entry || deadline.isInterrupted) return undefined;
    if (this.#taken < this.limit) this.#taken++;
    else await this.#turn(deadline.signal);
    const thread = deadline.isInterrupted ? undefined : (this.#warm() ?? (await this.#start(this.#entry)));
    if (!thread) this.#giveUpPlace();
    return thread;
  }

  async release(thread: Thread): Promise<void> {
    await thread.settle();
    if (thread.isAlive) {
      thread.setIdle(true);
      const expire = () => {
        this.#idle = this.#idle.filter((idle) => idle.thread !== thread);
        thread.end();
      };
      this.#idle.push({ thread, timer: setTimeout(expire, IDLE_MS).unref() });
    }
    this.#giveUpPlace();
  }

  #warm(): Thread | undefined {
    for (let idle = this.#idle.pop(); idle; idle = this.#idle.pop()) {
      clearTimeout(idle.timer);
      if (!idle.thread.isAlive) continue;
      idle.thread.setIdle(false);
      return idle.thread;
    }
    return undefined;
  }

  async #start(entry: URL | undefined): Promise<Thread | undefined> {
    try {
      const thread = entry && new Thread(entry, this.handlers.registrations.map(describe));
      await thread?.started();
      return thread;
    } catch {
      this.#entry = undefined;
      return undefined;
    }
  }

  #turn(signal: AbortSignal): Promise<void> {
    return new Promise((resolve) => {
      const admit = () => {
        signal.removeEventListener("abort", admit);
        this.#queue.delete(admit);
        this.#taken++;
        this.#waitAnew();
        resolve();
      };
      signal.addEventListener("abort", admit);
      this.#queue.add(admit);
      if (this.#queue.size === 1) this.#waitAnew();
    });
  }

  #waitAnew(): void {
    clearTimeout(this.#patience);
    const [first] = this.#queue;
    const beyond = Math.min(10, Math.max(0, this.#taken - this.limit));
    if (first) this.#patience = setTimeout(first, PATIENCE_MS * 2 ** beyond);
  }

  #giveUpPlace(): void {
    this.#taken--;
    const [first] = this.#queue;
    first?.();
  }
}

/** The name is kept out of the URL expression so that bundlers leave it alone. Their output has no worker beside it. */
function workerEntry(): URL | undefined {
  const name = "./citable-worker.js";
  const entry = import.meta.url ? new URL(name, import.meta.url) : undefined;
  return entry && existsSync(entry) ? entry : undefined;
}

function describe({ handler, extensions }: Registration): HandlerDescription {
  const { id, kind, mediaTypes, defaultMaxInputBytes, options, readOptions } = handler;
  return {
    handler: {
      id,
      kind,
      package: handler.package,
      extensions,
      mediaTypes,
      defaultMaxInputBytes,
      options,
      readOptions,
    },
    origin: originOf(handler),
  };
}
