// HDF5 loads a filter that it lacks from a folder of plugins, when it first meets it.
import bzip2 from "h5wasm-plugins/plugins/libH5Zbz2.so";
import zstandard from "h5wasm-plugins/plugins/libH5Zzstd.so";
import { BZIP2, ZSTANDARD } from "../filters.ts";
import { h5 } from "./library.ts";
import { guardZstandard } from "./zstandard-guard.ts";

const absent = new Map([
  [BZIP2, bzip2],
  [ZSTANDARD, zstandard],
]);

export function installPlugin(filter: number): void {
  const content = absent.get(filter);
  if (!content) return;
  if (filter === ZSTANDARD) guardZstandard();
  const folder = h5.get_plugin_search_paths()[0] as string;
  h5.FS.mkdirTree(folder);
  h5.FS.writeFile(`${folder}/lib${filter}.so`, content());
  absent.delete(filter);
}
