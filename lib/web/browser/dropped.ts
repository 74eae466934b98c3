export interface Chosen {
  /** With the folders that it was dropped in. */
  readonly name: string;
  /** Undefined for a file or a folder that the browser cannot read. */
  readonly file: File | undefined;
}

/** The files of a drop, those in folders included. Hidden files inside a folder are left out. */
export async function droppedFiles({ items, files }: DataTransfer): Promise<Chosen[]> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (entries.length === 0) return [...files].map((file) => ({ name: file.name, file }));
  return (await Promise.all(entries.map(filesIn))).flat();
}

async function filesIn(entry: FileSystemEntry): Promise<Chosen[]> {
  const name = entry.fullPath.slice(1);
  try {
    if (!entry.isFile) return await filesInFolder(entry as FileSystemDirectoryEntry);
    return [{ name, file: await new Promise((done, fail) => (entry as FileSystemFileEntry).file(done, fail)) }];
  } catch {
    return [{ name, file: undefined }];
  }
}

async function filesInFolder(folder: FileSystemDirectoryEntry): Promise<Chosen[]> {
  const reader = folder.createReader();
  const found: Chosen[][] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((done, fail) => reader.readEntries(done, fail));
    if (batch.length === 0) return found.flat();
    for (const inner of batch) if (!inner.name.startsWith(".")) found.push(await filesIn(inner));
  }
}
