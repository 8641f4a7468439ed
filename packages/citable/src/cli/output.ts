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
