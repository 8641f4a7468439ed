/** What Node's fetch needs of an undici dispatcher. */
interface Dispatcher {
  dispatch(options: object, handler: object): boolean;
  readonly isMockActive?: boolean | undefined;
}

/** Where every copy of undici keeps the process's dispatcher. Version 2 is for the handlers of undici 8. */
function globalDispatcher(version: 1 | 2): Dispatcher | undefined {
  return Reflect.get(globalThis, Symbol.for(`undici.globalDispatcher.${version}`));
}

/** Hands each request to the process's own dispatcher, so that a proxy which the user has set still applies. */
const WITHOUT_TIMEOUTS: Dispatcher = {
  dispatch(options, handler) {
    const dispatcher = ("onRequestStart" in handler && globalDispatcher(2)) || globalDispatcher(1);
    if (!dispatcher) throw new Error("This runtime's fetch has no global dispatcher.");
    return dispatcher.dispatch({ ...options, headersTimeout: 0, bodyTimeout: 0 }, handler);
  },
  get isMockActive() {
    return globalDispatcher(1)?.isMockActive;
  },
};

/** Node and Bun give up after 300 seconds of silence, and each has its own switch. Deno has no such limit. */
function noTimeLimit(): object {
  if (process.versions.bun) return { timeout: false };
  return process.versions.deno ? {} : { dispatcher: WITHOUT_TIMEOUTS };
}

/** A fetch that waits until its signal aborts. */
export const patientFetch: typeof fetch = (input, init) => fetch(input, { ...init, ...noTimeLimit() });
