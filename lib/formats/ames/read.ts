import type { Input } from "../../engine/format.ts";
import { HEADER_LOST } from "../shared/ames/checks.ts";
import type { Header } from "../shared/ames/header.ts";
import { type Flaw, readHeader } from "../shared/ames/read-header.ts";
import { Track } from "../shared/ames/track.ts";
import { FaultLog } from "../shared/fault-log.ts";
import { LINE_END } from "../shared/text/encoding.ts";
import { Lines } from "../shared/text/lines.ts";
import type { AmesFile, Logged } from "./model.ts";
import { FFIS } from "./recognise.ts";
import { Splitter } from "./splitter.ts";

const TWO_INTEGERS = /^\s*\d+[\s,]+\d+(?![\w.])/;

const RULES: Readonly<Record<Flaw, Logged>> = {
  "first-line": "ames.first-line",
  ffi: "ames.ffi",
  nlhead: "ames.nlhead",
  number: "ames.header-number",
  surplus: "ames.header-surplus",
  count: "ames.counts",
  list: "ames.list-length",
};

export async function read(input: Input): Promise<AmesFile> {
  const lines = await Lines.open(input);
  const log = new FaultLog<Logged>();
  const [one = "", two = ""] = (await lines.ahead(4096)).split(LINE_END, 2);
  const hasPreamble = /[a-z]/i.test(one) && !TWO_INTEGERS.test(one) && TWO_INTEGERS.test(two);
  lines.padded = (hasPreamble ? two : one).trimEnd().endsWith(",");
  const preamble = hasPreamble ? await lines.read() : undefined;

  const splitter = new Splitter(lines, log);
  const header = await readHeader(lines, {
    ffis: FFIS,
    freeForm: true,
    leastComments: 0,
    fields: splitter.fields,
    split: (wanted) => splitter.split(wanted),
    note: (flaw, _, fault) => log.add(RULES[flaw], fault),
  });
  if (!header.complete) input.gap({ reason: HEADER_LOST });
  return { name: input.name, gzip: input.gzip, lines, preamble, header, log, splitter, track: trackOf(header) };
}

function trackOf({ primary, auxiliary }: Header): Track {
  const named = (pattern: RegExp) =>
    [...auxiliary, ...primary].find(
      ({ name }) => pattern.test(name.text) && !/equiv|magnetic|solar|error/i.test(name.text),
    );
  return new Track(named(/latitude|^\s*lat\b/i), named(/longitude|^\s*long?\b/i));
}
