export { base64Warning, withoutBase64 } from "./base64.js";
export { Label } from "./label.js";
export { type Entry, RecordRun } from "./record-run.js";
