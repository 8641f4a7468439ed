import { defineHandler, type Handler } from "@citable/core";
import manifest from "../package.json" with { type: "json" };

/** The handler for PowerPoint presentations, templates and slide shows. */
export function powerpoint(): Handler {
  const handler: Handler = {
    id: "citable.powerpoint",
    kind: "powerpoint",
    displayName: "PowerPoint",
    description: "PowerPoint presentations, cited by slide number and title.",
    package: manifest.name,
    version: manifest.version,
    extensions: [".pptx", ".pptm", ".potx", ".potm", ".ppsx", ".ppsm"],
    mediaTypes: ["application/vnd.openxmlformats-officedocument.presentationml.presentation"],
    locationFields: ["slide", "hidden"],
    defaultMaxInputBytes: 2 * 2 ** 30,
    async *read(source, context) {
      const { readPowerPoint } = await import("./read.js");
      yield* readPowerPoint(source, context);
    },
  };
  return defineHandler(handler, { module: import.meta.url, export: powerpoint.name });
}
