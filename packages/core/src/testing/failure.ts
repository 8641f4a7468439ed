/** Fails the running check. `mend` tells the handler's author what to do. */
export function fail(problem: string, mend: string, cause?: unknown): never {
  throw new Error(`${problem}\n${mend}`, cause === undefined ? undefined : { cause });
}
