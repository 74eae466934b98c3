import { KiB } from "../../bytes/source.ts";
import type { Input } from "../../engine/format.ts";
import type { RuleInfo } from "../../engine/rule.ts";
import { byteSize } from "../../util/words.ts";
import { longNameOf } from "../shared/istp-names.ts";
import { Header, type Section } from "./header.ts";
import { LABEL_LENGTH, type Lvo } from "./label.ts";
import type { SfduFile } from "./model.ts";
import * as labelRules from "./profiles/sfdu/labels.ts";
import { parseStatements } from "./statements.ts";
import { isVolumeDescription, LARGEST_DESCRIPTION, volumeListIn } from "./volume.ts";
import { Walk } from "./walk.ts";

const LONGEST_SECTION = 256 * KiB;
const ISTP_CIOS = ["NSSD0060", "NSSD0213"];
const LABEL_LAYER: readonly RuleInfo[] = Object.values(labelRules);

const needsStatements = (rule: RuleInfo) => rule.tier !== "name" && !LABEL_LAYER.includes(rule);

export async function read(input: Input): Promise<SfduFile> {
  const size = await input.bytes.size();
  const walk = new Walk(input, size);
  await walk.run();
  const { objects, labels, rest, parseFaults, stop } = walk;
  if (stop) {
    input.gap({ reason: stop.reason, unchecked: stop.limit });
    input.gap({ reason: stop.reason, rules: needsStatements, blocks: true });
  }
  const section = (kind: string) =>
    sectionOf(
      objects.find(({ label }) => label.class === kind),
      input,
    );
  const isIstp = ISTP_CIOS.includes(objects[1]?.label.adi ?? "") || longNameOf(input.name)?.extension === "SFDU";
  const file = { name: input.name, size, objects, companion: input.companion };
  const header = isIstp ? new Header(file, await section("K"), await section("R")) : undefined;
  const hasList = isVolumeDescription(input.name) && size <= LARGEST_DESCRIPTION;
  const volume = hasList ? volumeListIn((await input.bytes.read(0, size)).toString("latin1")) : undefined;
  return { ...file, labels, rest, parseFaults, header, volume };
}

async function sectionOf(object: Lvo | undefined, input: Input): Promise<Section | undefined> {
  if (object?.end === undefined) return undefined;
  const offset = object.offset + LABEL_LENGTH;
  if (object.end - offset > LONGEST_SECTION) {
    const message = `The object of class ${object.label.class} is larger than the limit of ${byteSize(LONGEST_SECTION)}.`;
    input.gap({ reason: message, rules: needsStatements, blocks: true, unchecked: { code: "limit", message } });
    return undefined;
  }
  const text = (await input.bytes.read(offset, object.end - offset)).toString("latin1");
  return { offset, text, statements: parseStatements(text, offset) };
}
