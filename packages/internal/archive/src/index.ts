export { type ArchiveEntry, listArchive } from "./archive.js";
