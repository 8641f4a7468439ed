import type { ChangedSettings } from "@citable/store";
import { kebab } from "../flags.js";
import { counted } from "../report.js";

type Change = ChangedSettings["changes"][number];

/** Handlers that one flag adds together. */
const BY_FLAG = /^handler citable\.(ocr|libreoffice)\./;

/** What differs from a collection's last sync and what that costs, as lines for a person. */
export function settingsNotice({ changes, cost }: ChangedSettings, isDryRun = false): string {
  // With OCR, one PDF handler takes the other's place.
  const isOcrSwitched = changes.some(({ name }) => name === "handler citable.ocr.pdf");
  const lines = changes.filter(({ name }) => !(isOcrSwitched && name === "handler citable.pdf")).map(lineOf);
  const costs = [
    cost.filesReadAgain > 0 && `${counted(cost.filesReadAgain, "file")} read again`,
    cost.filesAdded > 0 && `${counted(cost.filesAdded, "file")} added`,
    cost.filesRemoved > 0 && `${counted(cost.filesRemoved, "file")} removed`,
    cost.ocrChunksDropped > 0 && `the OCR text of ${counted(cost.ocrChunksDropped, "chunk")} dropped`,
    cost.passagesToEmbed > 0 && `up to about ${counted(cost.passagesToEmbed, "stored passage")} embedded`,
  ].filter(Boolean);
  return [
    "warning: The settings differ from those of the collection's last sync:",
    ...[...new Set(lines)].map((line) => `  ${line}`),
    `  Cost: ${costs.join(", ") || "no file is read again, added or removed"}.`,
    isDryRun
      ? "  To keep the earlier settings, sync with no folder and no other flags.\n"
      : "  The sync goes on. To undo it, sync again with the earlier settings.\n",
  ].join("\n");
}

function lineOf({ name, before, after }: Change): string {
  const isHandler = name.startsWith("handler ");
  const flag = isHandler ? BY_FLAG.exec(name)?.[1] : kebab(name);
  const isSwitched = isHandler && (before === undefined || after === undefined);
  const shown = (value: unknown) => {
    if (value === undefined) return "not given";
    if (isSwitched) return "given";
    return typeof value === "object" ? JSON.stringify(value) : String(value);
  };
  return `${flag ? `--${flag}` : name}: was ${shown(before)}, now ${shown(after)}`;
}
