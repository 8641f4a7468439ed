export {
  type ConformanceCheck,
  type ConformanceReport,
  checkConformance,
  conformanceChecks,
} from "./testing/conformance.js";
export type { ConformanceSetup } from "./testing/subject.js";
