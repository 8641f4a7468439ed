import { cpSync, mkdirSync, mkdtempSync, rmSync, statSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { onTestFinished } from "vitest";
import { folderWith } from "./reading.js";

const OTHER = "/dev/shm";

/** Whether there is a second file system to write to. */
export const hasSecondFileSystem =
  (statSync(OTHER, { throwIfNoEntry: false })?.dev ?? statSync(tmpdir()).dev) !== statSync(tmpdir()).dev;

/** Makes `path` lead to these files on another file system, as a mount would, but by a link, which needs no privilege. */
export function shareAt(path, files) {
  const bare = folderWith();
  const remote = mkdtempSync(`${OTHER}/citable-test-`);
  onTestFinished(() => rmSync(remote, { recursive: true, force: true }));
  cpSync(folderWith(files), remote, { recursive: true });
  const leadTo = (target) => {
    mkdirSync(target, { recursive: true });
    rmSync(path, { force: true });
    symlinkSync(target, path);
  };
  leadTo(remote);
  return {
    mount: () => leadTo(remote),
    unmount: () => leadTo(bare),
    /** The same files under another device number. */
    remount() {
      const copy = folderWith();
      cpSync(remote, copy, { recursive: true });
      leadTo(copy);
    },
  };
}
