export { auditChunks, auditJsonLines } from "./audit-chunks.js";
export { auditFolder, type FolderAuditOptions } from "./audit-folder.js";
export type { AuditOptions } from "./options.js";
export { renderAuditHtml } from "./render/html.js";
export { renderAuditMarkdown } from "./render/markdown.js";
export type { AuditCheck, AuditEvidence, AuditIssue, AuditReport, AuditStatus } from "./report.js";
