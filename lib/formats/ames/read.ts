import type { Input } from "../../engine/format.ts";
import { HEADER_LOST } from "../shared/ames/checks.ts";
import type { Header } from "../shared/ames/header.ts";
import { type Flaw, readHeader } from "../shared/ames/read-header.ts";
import { Track } from "../shared/ames/track.ts";
import { Lines } from "../shared/text/lines.ts";
import { Notes } from "../shared/text/notes.ts";
import type { AmesFile, Note } from "./model.ts";
import { FFIS } from "./recognise.ts";
import { Splitter } from "./splitter.ts";

const TWO_INTEGERS = /^\s*\d+[\s,]+\d+(?![\w.])/;

const NOTES: Readonly<Record<Flaw, Note>> = {
  "first-line": "first-line",
  ffi: "ffi",
  nlhead: "nlhead",
  number: "header-number",
  surplus: "header-surplus",
  count: "counts",
  list: "list-length",
};

export async function read(input: Input): Promise<AmesFile> {
  const lines = await Lines.open(input);
  const notes = new Notes<Note>();
  const [one = "", two = ""] = (await lines.ahead(4096)).split(/\r{0,2}\n|\r/, 2);
  const hasPreamble = /[a-z]/i.test(one) && !TWO_INTEGERS.test(one) && TWO_INTEGERS.test(two);
  lines.padded = (hasPreamble ? two : one).trimEnd().endsWith(",");
  const preamble = hasPreamble ? await lines.read() : undefined;

  const splitter = new Splitter(lines, notes);
  const header = await readHeader(lines, {
    ffis: FFIS,
    freeForm: true,
    leastComments: 0,
    fields: splitter.fields,
    split: (wanted) => splitter.split(wanted),
    note: (flaw, _, fault) => notes.put(NOTES[flaw], fault),
  });
  if (!header.complete) input.gap({ reason: HEADER_LOST });
  return { name: input.name, gzip: input.gzip, lines, preamble, header, notes, splitter, track: trackOf(header) };
}

function trackOf({ primary, auxiliary }: Header): Track {
  const named = (pattern: RegExp) =>
    [...auxiliary, ...primary].find(
      ({ name }) => pattern.test(name.text) && !/equiv|magnetic|solar|error/i.test(name.text),
    );
  return new Track(named(/latitude|^\s*lat\b/i), named(/longitude|^\s*long?\b/i));
}
