import { messageOf } from "../errors.js";
import type { Handler } from "../handler.js";
import { BAD_INPUT } from "./bad-input.js";
import { CAPABILITIES } from "./capabilities.js";
import { DETERMINISM } from "./determinism.js";
import { LIMITS } from "./limits.js";
import { LOCATIONS } from "./locations.js";
import { ROUTES } from "./routes.js";
import { SAMPLES } from "./samples.js";
import { STOPPING } from "./stopping.js";
import { type ConformanceSetup, checkSetup, subjectOf } from "./subject.js";

/** One check, for a test runner to register. */
export interface ConformanceCheck {
  readonly name: string;
  /** Rejects with an error that says what is wrong and how to mend it. */
  readonly run: () => Promise<void>;
}

/** What came of all the checks. */
export interface ConformanceReport {
  passed: boolean;
  /** In the order run. A check that failed has a `message`. */
  checks: { name: string; passed: boolean; message?: string }[];
}

/** The checks that apply to a handler. Run them one at a time: one changes the process's clock and time zone. */
export function conformanceChecks(handler: Handler, setup: ConformanceSetup): ConformanceCheck[] {
  checkSetup(handler, setup);
  const checks = {
    ...SAMPLES,
    ...(handler.deterministicOutput !== false && DETERMINISM),
    ...ROUTES,
    ...LIMITS,
    ...STOPPING,
    ...BAD_INPUT,
    ...CAPABILITIES,
    ...LOCATIONS,
  };
  return Object.entries(checks).map(([name, check]) => ({
    name,
    run: async () => check(await subjectOf(handler, setup)),
  }));
}

/** Runs every check that applies to a handler, and goes on past those that fail. */
export async function checkConformance(
  handler: Handler,
  setup: ConformanceSetup,
): Promise<ConformanceReport> {
  const checks: ConformanceReport["checks"] = [];
  for (const { name, run } of conformanceChecks(handler, setup)) {
    try {
      await run();
      checks.push({ name, passed: true });
    } catch (error) {
      checks.push({ name, passed: false, message: messageOf(error) });
    }
  }
  return { passed: checks.every(({ passed }) => passed), checks };
}
