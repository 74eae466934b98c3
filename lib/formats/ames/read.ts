import type { Input } from "../../engine/format.ts";
import type { Fault } from "../../engine/rule.ts";
import { readHeader, type Stop } from "../shared/ames/read-header.ts";
import { undoSpreadsheet } from "../shared/ames/saved.ts";
import { Track } from "../shared/ames/track.ts";
import { FaultLog } from "../shared/fault-log.ts";
import { LINE_END } from "../shared/text/encoding.ts";
import { Lines } from "../shared/text/lines.ts";
import { Occurrences } from "../shared/text/occurrences.ts";
import type { AmesFile, ParseFault } from "./model.ts";
import { dependentCoordinatesOf, independentCoordinatesOf } from "./position.ts";
import { FFIS } from "./recognise.ts";
import { Splitter } from "./splitter.ts";
import { stopOf } from "./time.ts";

const TWO_INTEGERS = /^[\s"]*\d+[\s,;"]+\d+(?![\w.])/;

const RULES: Readonly<Record<Stop, ParseFault>> = {
  "first-line": "ames.first-line",
  ffi: "ames.ffi",
  nlhead: "ames.nlhead",
  dates: "ames.header-number",
  count: "ames.counts",
};

export async function read(input: Input): Promise<AmesFile> {
  const lines = await Lines.open(input);
  const parseFaults = new FaultLog<ParseFault>();
  const [one = "", two = ""] = (await lines.ahead(4096)).split(LINE_END, 2);
  const hasPreamble = /[a-z]/i.test(one) && !TWO_INTEGERS.test(one) && TWO_INTEGERS.test(two);
  lines.padded = (hasPreamble ? two : one).trimEnd().endsWith(",");
  await undoSpreadsheet(lines, " ");
  const preamble = hasPreamble ? await lines.read() : undefined;

  const splitter = new Splitter(lines);
  const stop = (cause: Stop, fault: Fault) => parseFaults.add(RULES[cause], fault);
  const header = await readHeader(lines, { ffis: FFIS, freeForm: true, splitter, stop }, input);
  const steps = { rises: { count: 0 }, falls: { count: 0 }, repeats: { count: 0 } };
  const independent = independentCoordinatesOf(header);
  const track = new Track([...independent.flatMap((each) => each ?? []), ...dependentCoordinatesOf(header)]);
  const data = {
    track,
    independent,
    stop: stopOf(header),
    steps,
    unevenLevels: { count: 0 },
    tooLong: new Occurrences<"line" | "LENX" | "LENA">(),
  };
  return { name: input.name, wrapper: input.wrapper, lines, preamble, header, parseFaults, splitter, ...data };
}
