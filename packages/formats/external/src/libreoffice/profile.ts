import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";

const NEVER_RECALCULATE = 1;

/** Paths under org.openoffice, from LibreOffice's officecfg schemas. A version ignores those that it lacks. */
const SETTINGS: Record<string, Record<string, string | number | boolean>> = {
  "Office.Common/Security/Scripting": {
    DisableMacrosExecution: true,
    MacroSecurityLevel: 3,
    DisableActiveContent: true,
    BlockUntrustedRefererLinks: true,
  },
  // "Never" is 2 in Writer and 1 in Calc.
  "Office.Writer/Content/Update": { Link: 2, Field: false, Chart: false },
  "Office.Calc/Content/Update": { Link: 1 },
  "Office.Calc/Formula/Load": { ODFRecalcMode: NEVER_RECALCULATE, OOXMLRecalcMode: NEVER_RECALCULATE },
  "Office.Common/Misc": { UseOpenCL: false, UseLocking: false },
  "Office.Linguistic/General": { DefaultLocale: "en-US" },
  "Setup/L10N": { ooLocale: "en-US", ooSetupSystemLocale: "en-US" },
  // These two spare it the work of a first start, which takes several times as long as a conversion.
  "Setup/Office": { ooSetupInstCompleted: true },
  "Setup/Product": { ooSetupLastVersion: "999.0" },
};

/** Writes a profile for one conversion. None is shared, so conversions cannot collide or leave anything for the next. */
export async function writeProfile(folder: string, buildId: string | undefined): Promise<void> {
  const items = Object.entries(SETTINGS).flatMap(([path, values]) =>
    Object.entries(values).map(
      ([name, value]) =>
        `<item oor:path="/org.openoffice.${path}"><prop oor:name="${name}" oor:op="fuse"><value>${value}</value></prop></item>`,
    ),
  );
  await mkdir(join(folder, "user/extensions"), { recursive: true });
  await writeFile(
    join(folder, "user/registrymodifications.xcu"),
    `<?xml version="1.0" encoding="UTF-8"?>\n<oor:items xmlns:oor="http://openoffice.org/2001/registry">${items.join("\n")}</oor:items>`,
  );
  // Without this it rebuilds its list of extensions and starts a second time.
  if (buildId) await writeFile(join(folder, "user/extensions/buildid"), buildId);
}

/** The environment for a conversion: the same locale and time zone everywhere, and no file outside `folder`. */
export function environmentIn(folder: string): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(LC_|LANG|SAL_|DISPLAY$)/.test(name));
  return {
    ...Object.fromEntries(inherited),
    LC_ALL: "C.UTF-8",
    TZ: "UTC",
    TMPDIR: folder,
    TMP: folder,
    TEMP: folder,
    SAL_DISABLE_OPENCL: "1",
  };
}
