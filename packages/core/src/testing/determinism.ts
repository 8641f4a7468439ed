import { setImmediate } from "node:timers/promises";
import { requireSame } from "./compare.js";
import type { Checks, Sample, Subject } from "./subject.js";
import { attempt, baseline, type Outcome } from "./trial.js";

const LOCAL_STATE =
  "Keep the state of a read inside read(), not on the handler, in its module or in a shared parser.";

/** Either side of UTC and 25 hours apart, so that local dates differ. The shifts change every field of a date. */
const ELSEWHERE = [
  { zone: "Pacific/Kiritimati", shiftMs: 37_000_000_123 },
  { zone: "Pacific/Pago_Pago", shiftMs: 99_000_000_456 },
];

/** The truth of `deterministicOutput`. */
export const DETERMINISM: Checks = {
  async "determinism: repeated reads agree"(subject) {
    for (const [sample, expected] of await baselines(subject)) {
      requireSame(
        subject,
        expected,
        await attempt(subject, sample),
        `When ${sample.name} is read again`,
        `Use no random values. ${LOCAL_STATE} If the output must vary, declare deterministicOutput: false.`,
      );
    }
  },

  async "determinism: interleaved reads agree"(subject) {
    const known = await baselines(subject);
    for (const [at, [sample, expected]] of known.entries()) {
      const [other, otherExpected] = known[at + 1] ?? known[0] ?? [sample, expected];
      let inner: Promise<Outcome> | undefined;
      const outer = await attempt(subject, sample, { afterBlock: () => (inner ??= attempt(subject, other)) });
      const when = `When ${other.name} is read while a read of ${sample.name} is paused`;
      const mend = `${LOCAL_STATE} Hold no lock across a yield.`;
      if (inner) requireSame(subject, otherExpected, await inner, when, mend);
      requireSame(subject, expected, outer, when, mend);
    }
  },

  async "determinism: concurrent reads agree"(subject) {
    const known = await baselines(subject);
    const turn = () => setImmediate();
    const reads = [...known, ...known].map(async ([sample, expected]) => {
      return {
        sample,
        expected,
        actual: await attempt(subject, sample, { beforeSource: turn, afterBlock: turn }),
      };
    });
    for (const { sample, expected, actual } of await Promise.all(reads))
      requireSame(
        subject,
        expected,
        actual,
        `When ${sample.name} is one of several reads at once`,
        LOCAL_STATE,
      );
  },

  async "determinism: the clock and time zone do not matter"(subject) {
    for (const [sample, expected] of await baselines(subject)) {
      for (const { zone, shiftMs } of ELSEWHERE) {
        requireSame(
          subject,
          expected,
          await elsewhere(zone, shiftMs, () => attempt(subject, sample)),
          `When ${sample.name} is read on another day in ${zone}`,
          "Leave the current time out of the output, and parse and format dates in UTC.",
        );
      }
    }
  },
};

async function baselines(subject: Subject): Promise<[Sample, Outcome][]> {
  const known: [Sample, Outcome][] = [];
  for (const sample of subject.samples) known.push([sample, await baseline(subject, sample)]);
  return known;
}

/** The latest change of clock. Each waits for the one before, or it would put back a false clock. */
let lastChange: Promise<unknown> = Promise.resolve();

function elsewhere<T>(zone: string, shiftMs: number, work: () => Promise<T>): Promise<T> {
  const change = lastChange.then(async () => {
    const [realDate, realZone] = [Date, process.env.TZ];
    globalThis.Date = shiftedDate(realDate, shiftMs);
    process.env.TZ = zone;
    try {
      return await work();
    } finally {
      globalThis.Date = realDate;
      if (realZone === undefined) delete process.env.TZ;
      else process.env.TZ = realZone;
    }
  });
  lastChange = change.catch(() => {});
  return change;
}

function shiftedDate(real: DateConstructor, shiftMs: number): DateConstructor {
  const now = () => real.now() + shiftMs;
  return new Proxy(real, {
    apply: () => new real(now()).toString(),
    construct: (target, given, made) => Reflect.construct(target, given.length > 0 ? given : [now()], made),
    get: (target, key) => (key === "now" ? now : Reflect.get(target, key)),
  });
}
