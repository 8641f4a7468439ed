import { defineHandler, type Handler } from "@citable/core";
import { versionsOf, warnOfIgnored } from "@citable/core/internal";
import archive from "../../../internal/archive/package.json" with { type: "json" };
import ooxml from "../../../internal/ooxml/package.json" with { type: "json" };
import manifest from "../package.json" with { type: "json" };

declare global {
  interface CitableReadOptions {
    /** Speaker notes. Default true. */
    includePowerPointNotes: boolean;
    /** Review comments on slides. Default false. */
    includePowerPointComments: boolean;
    /** Hidden slides and shapes, flagged in `location.hidden`. Default true. */
    includePowerPointHidden: boolean;
  }
}

/** The handler for PowerPoint presentations, templates and slide shows. */
export function powerpoint(): Handler;
export function powerpoint(misplaced?: unknown): Handler {
  const handler: Handler = {
    id: "citable.powerpoint",
    kind: "powerpoint",
    displayName: "PowerPoint",
    description: "PowerPoint presentations, cited by slide number and title.",
    ...versionsOf(manifest, ooxml, archive),
    extensions: [".pptx", ".pptm", ".potx", ".potm", ".ppsx", ".ppsm"],
    mediaTypes: ["application/vnd.openxmlformats-officedocument.presentationml.presentation"],
    locationFields: ["slide", "hidden"],
    readOptions: {
      includePowerPointNotes: { type: "boolean", default: true },
      includePowerPointComments: { type: "boolean", default: false },
      includePowerPointHidden: { type: "boolean", default: true },
    },
    defaultMaxInputBytes: 2 * 2 ** 30,
    async *read(source, context) {
      const { readPowerPoint } = await import("./read.js");
      yield* readPowerPoint(source, context);
    },
  };
  warnOfIgnored("powerpoint", misplaced, [], handler.readOptions);
  return defineHandler(handler, { module: import.meta.url, export: powerpoint.name });
}
