/** Folders of tools, and those in which a system keeps deleted files and older copies of the others. */
const HIDDEN_FOLDERS = [
  /^\.|^node_modules$/,
  // Windows. Only in capitals, since a company may well have a folder for its recycler.
  /^(?:RECYCLER|FOUND\.\d{3})$/,
  /^(?:\$RECYCLE\.BIN|System Volume Information|DfsrPrivate)$/i,
  // macOS and Linux.
  /^(?:__MACOSX|Network Trash Folder|lost\+found)$/,
  // Synology, QNAP, NetApp, and Samba's shadow copies.
  /^(?:#recycle|#snapshot|@eaDir|@Recycle|@Recently-Snapshot|~snapshot|~snapsht|@GMT-[\d.-]+)$/i,
  // Safari downloads into a folder. Other names that end so, such as `com.acme.download`, are ordinary ones.
  /\.(?:pdf|docx?|xlsx?|pptx?|csv|txt|epub|zip)\.download$/i,
];

/** Files that programs leave beside documents, many of them stale or partial copies. */
const HIDDEN_FILES = [
  // Finder and Explorer.
  /^(?:\._|(?:\.DS_Store|Icon\r|desktop\.ini|(?:eh)?thumbs\.db)$)/i,
  // Locks: Office, LibreOffice and Emacs.
  /^(?:~\$|\.~lock\.|\.#)/,
  // Editors' backups, autosaves and swap files.
  /~$|^#.+#$|^\..+\.(?:sw[m-p]|kate-swp)$/,
  // A file that is being saved. Word's are named like `~WRD0000.tmp`.
  /\.(?:tmp|crswap)$|___jb_(?:tmp|old)___$|^\.goutputstream-/i,
  // Downloads. A name with no other extension, such as `bracket.part`, is a file's own.
  /\.(?:crdownload|opdownload|filepart)$|\.\w+\.(?:part|partial|download|!qb|!ut)$/i,
  // Deleted from a network drive while they were open.
  /^\.(?:nfs[\da-f]{8}|fuse_hidden|smbdelete)/,
];

/** Whether `skipHidden` passes over a folder of this name, and all that it holds. */
export function isHiddenFolder(name: string): boolean {
  return HIDDEN_FOLDERS.some((pattern) => pattern.test(name));
}

/** Whether `skipHidden` passes over a file of this name. */
export function isHiddenFile(name: string): boolean {
  return HIDDEN_FILES.some((pattern) => pattern.test(name));
}

/** The same for a file's path with forward slashes, by its own name and those of its folders. */
export function isHiddenPath(path: string): boolean {
  const names = path.split("/").filter((name) => name !== "." && name !== "..");
  return isHiddenFile(names.pop() ?? "") || names.some(isHiddenFolder);
}
