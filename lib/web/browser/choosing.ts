// Takes the files that are dropped or chosen, and gives each its key.
import { byteSize, quoted } from "../../util/words.ts";
import type { Batch } from "./batch.ts";
import { type Chosen, droppedFiles } from "./dropped.ts";
import type { Uploads } from "./uploads.ts";
import type { View } from "./view.ts";

const zone = () => document.getElementById("drop");
const folderField = () => document.querySelector<HTMLInputElement>("#folder");

export function acceptFiles(batch: Batch, uploads: Uploads, view: View): void {
  /** In a file's view the zone has that file's `key`, and what is chosen goes into its folder. */
  function take(files: readonly Chosen[], { key: chosenAt, prefix = "", largest }: DOMStringMap): void {
    const folder = chosenAt?.slice(0, chosenAt.lastIndexOf("/") + 1) ?? typedFolder(batch.folder);
    for (const { name, file } of files) {
      const named = (folder + name).startsWith(prefix) ? folder + name : prefix + folder + name;
      const key = chosenAt !== undefined && files.length === 1 ? chosenAt : named;
      if (!file) {
        const message =
          "The browser cannot read this. See that it is there and that you may read it, and choose it again.";
        batch.set({ key, chosenAt, status: "refused", message });
      } else if (file.size > Number(largest)) {
        const message = `The file is larger than this page's limit of ${byteSize(Number(largest))}. Copy it into the archive instead.`;
        batch.set({ key, chosenAt, status: "refused", message });
      } else if (key !== named) {
        const message = `You chose ${quoted(name)}, which has another name. It would take this file's place and name.`;
        batch.set({ key, chosenAt, file, status: "taken", message });
      } else void uploads.send({ key, chosenAt, file, overwrites: key === chosenAt });
    }
  }

  document.addEventListener("change", ({ target }) => {
    if (!(target instanceof HTMLInputElement) || target.id !== "chooser") return;
    take(
      [...(target.files ?? [])].map((file) => ({ name: file.name, file })),
      { ...zone()?.dataset },
    );
    target.value = "";
  });
  // The whole page takes a drop, since one that missed the zone would make the browser leave the page.
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    document.addEventListener(type, (event) => {
      const [target, transfer] = [zone(), event.dataTransfer];
      if (!transfer?.types.includes("Files")) return;
      event.preventDefault();
      target?.classList.toggle("over", type === "dragover");
      if (!target) transfer.dropEffect = "none";
      else if (type === "drop") void droppedFiles(transfer).then((files) => take(files, target.dataset));
    });
  }

  // The folder is kept with the batch, so that corrected files go where the first ones went.
  document.addEventListener("input", () => {
    batch.folder = folderField()?.value ?? batch.folder;
  });
  const fillFolder = () => {
    const field = folderField();
    if (field) batch.folder = field.value ||= batch.folder;
  };
  view.addEventListener("shown", fillFolder);
  fillFolder();
}

/** With its final `/`, and without the blanks and slashes that were typed in passing. */
function typedFolder(text: string): string {
  return text
    .split(/[/\\]/)
    .map((part) => part.trim() && `${part.trim()}/`)
    .join("");
}
