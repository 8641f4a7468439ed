import { type Failure, LONGEST_WAIT_MS, mayPass, saysTooLong } from "./failure.js";

const FIRST_WAIT_MS = 500;
/** Rate limits are counted by the minute. The rest allows for a server that is slow to start the next one. */
const RATE_WINDOW_MS = 65_000;
/** Nobody knows when the window ends, so it is tried this often. */
const LONGEST_RATE_WAIT_MS = 15_000;

/** When to give a request up. */
export interface RetryLimits {
  maxRetries: number;
  /** Whether a rate limit that names no wait is tried for a whole window, and counts as no retry meanwhile. */
  outlastsRateLimit: boolean;
  /** A lower limit for failures that the request's content may have caused. */
  maxRetriesOfContent?: number | undefined;
  /** False if the caller would sooner send less than wait as long again. */
  repeatsTimeout?: boolean | undefined;
}

/** For one request: a function that gives the wait before the next attempt after each failure, or undefined to give up. */
export function retryWaits(limits: RetryLimits): (failure: Failure) => number | undefined {
  const { maxRetries, outlastsRateLimit, maxRetriesOfContent = maxRetries, repeatsTimeout = true } = limits;
  let retries = 0;
  const rateLimit = { retries: 0, waitedMs: 0 };

  return (failure) => {
    const { status, reason, waitMs, isTimeout } = failure;
    if (!mayPass(failure) || saysTooLong(status, reason) || (isTimeout && !repeatsTimeout)) return undefined;
    if (status === 429 && waitMs === undefined && outlastsRateLimit) {
      if (rateLimit.waitedMs >= RATE_WINDOW_MS) return undefined;
      const wait = backoff(rateLimit.retries++, LONGEST_RATE_WAIT_MS);
      rateLimit.waitedMs += wait;
      return wait;
    }
    const isBusy = status === 429 || (status === 503 && waitMs !== undefined);
    if (retries >= (isBusy ? maxRetries : Math.min(maxRetries, maxRetriesOfContent))) return undefined;
    const wait = waitMs ?? backoff(retries, LONGEST_WAIT_MS);
    retries++;
    return wait > LONGEST_WAIT_MS ? undefined : wait;
  };
}

/** Jitter keeps clients that were refused together from coming back together. */
function backoff(retries: number, longestMs: number): number {
  return Math.min(FIRST_WAIT_MS * 2 ** retries, longestMs) * (1 - Math.random() / 4);
}
