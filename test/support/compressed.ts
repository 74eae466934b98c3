// Node.js 20 can write neither bzip2 nor Zstandard, but HDF5's plugins can.
import { readFileSync } from "node:fs";

export const FILTERS = {
  bzip2: { id: 307, file: "libH5Zbz2.so", magic: "BZh" },
  Zstandard: { id: 32015, file: "libH5Zzstd.so", magic: Buffer.from("28b52ffd", "hex") },
};

/** Gives the tests' own HDF5 those filters. */
export async function withPlugins() {
  const h5 = await import("h5wasm");
  const library = await h5.ready;
  const [folder] = library.get_plugin_search_paths();
  library.FS.mkdirTree(folder);
  for (const { file } of Object.values(FILTERS))
    library.FS.writeFile(`${folder}/${file}`, readFileSync(`node_modules/h5wasm-plugins/plugins/${file}`));
  return { File: h5.File, FS: library.FS };
}

/** The one chunk of a dataset, which is what its file ends with. */
export async function compressed(name, content, level = 1) {
  const { id, magic } = FILTERS[name];
  const { File, FS } = await withPlugins();
  const file = new File("/compressed", "w");
  const data = Uint8Array.from(content);
  file.create_dataset({ name: "a", data, chunks: [data.length], compression: id, compression_opts: [level] });
  file.close();
  const bytes = Buffer.from(FS.readFile("/compressed"));
  return bytes.subarray(bytes.indexOf(magic));
}
