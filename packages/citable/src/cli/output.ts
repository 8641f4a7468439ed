/** Whoever reads stdout has gone, as `head` does. */
export class ClosedPipe extends Error {}

// Failures reach the callback of the write concerned. Without a listener they would also end the process.
const ignore = () => {};

/** Writes to stdout, and waits until it has taken the text. */
export function write(text: string): Promise<void> {
  if (!process.stdout.listeners("error").includes(ignore)) process.stdout.on("error", ignore);
  return new Promise((resolve, reject) => {
    process.stdout.write(text, (error) => {
      if (!error) resolve();
      else reject((error as NodeJS.ErrnoException).code === "EPIPE" ? new ClosedPipe() : error);
    });
  });
}

/** Writes to stderr, where a closed pipe is no reason to stop. */
export function tell(text: string): void {
  if (!process.stderr.listeners("error").includes(ignore)) process.stderr.on("error", ignore);
  process.stderr.write(text);
}

const BATCH_CHARS = 64 * 1024;

/** Gathers small writes to stdout into large ones. A batch that does not fill goes out after a moment. */
export class BatchedOutput {
  #gathered = "";
  #written: Promise<void> = Promise.resolve();
  #timer: NodeJS.Timeout | undefined;

  /** Returns a promise to await when stdout has enough to do. */
  add(text: string): Promise<void> | undefined {
    this.#gathered += text;
    if (this.#gathered.length >= BATCH_CHARS) return this.flush();
    // A failure is thrown by the next flush that is awaited.
    this.#timer ??= setTimeout(() => this.flush().catch(ignore), 20);
    return undefined;
  }

  flush(): Promise<void> {
    clearTimeout(this.#timer);
    const text = this.#gathered;
    [this.#gathered, this.#timer] = ["", undefined];
    if (text) this.#written = this.#written.then(() => write(text));
    return this.#written;
  }
}
