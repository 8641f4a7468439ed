import JSZip from "jszip";

/** A ZIP of these files, with a fixed date and no compression, so that its bytes depend on nothing else. */
export function archiveOf(files: Record<string, string | Uint8Array>): Promise<Uint8Array> {
  const zip = new JSZip();
  for (const [name, content] of Object.entries(files))
    zip.file(name, content, { date: new Date(Date.UTC(2025, 0, 1)), createFolders: false });
  return zip.generateAsync({ type: "uint8array" });
}

/** The same archive without the time at which a fixture builder made it. */
export async function undated(bytes: Uint8Array | Promise<Uint8Array>): Promise<Uint8Array> {
  const entries = Object.values((await JSZip.loadAsync(await bytes)).files).filter(({ dir }) => !dir);
  const files = await Promise.all(
    entries.map(async (entry) => [entry.name, await entry.async("uint8array")]),
  );
  return archiveOf(Object.fromEntries(files));
}
