import { at } from "../../../../engine/place.ts";
import { isoOf } from "../../../../util/calendars.ts";
import { listed, quoted } from "../../../../util/words.ts";
import { holding } from "../../data/watcher.ts";
import { named } from "../../rule.ts";
import { timeAxisOf } from "../../time/axis.ts";
import type { Obs } from "./model.ts";
import { CMOR_TABLES, for2012, forOds, ODS_2, rule, section } from "./rule.ts";

const ODS_PARTS = ["variable_id", "frequency", "source_id", "variant_label", "grid_label"];
const OLD_FORM = "VARIABLE_INSTRUMENT_LEVEL_VERSION_START-END.nc";
const ODS_FORM = `${ODS_PARTS.map((name) => `{${name}}`).join("_")}_START-END.nc`;

const subjectOf = ({ file }: Obs) => `The name ${quoted(file.name, 200)}`;
const isMonthly = ({ frequency }: Obs) => frequency.startsWith("mon");

function* frameFaults(obs: Obs) {
  if (!obs.name.hasEnding) yield { message: `${subjectOf(obs)} does not end in ".nc".`, topic: "the ending" };
  if (!obs.name.range && obs.frequency !== "fx")
    yield { message: `${subjectOf(obs)} does not end in the dates of the data, as in _200209-201105.nc.` };
}

export const nameForm = rule({
  id: "obs4mips.name-form",
  severity: "error",
  tier: "name",
  ...for2012(`The name has the form ${OLD_FORM}.`),
  cites: section("6"),
  fix: `Name the file ${OLD_FORM}, with hyphens and not underscores inside a part.`,
  *check(obs) {
    yield* frameFaults(obs);
    const { parts, range } = obs.name;
    if (/[\s\\]/.test(obs.file.name)) yield { message: `${subjectOf(obs)} holds white space or a backslash.` };
    if (parts.includes("")) yield { message: `${subjectOf(obs)} has an empty part between underscores.` };
    else if ((parts.length < 3 || parts.length > 4) && (range || obs.frequency === "fx")) {
      yield {
        message: `${subjectOf(obs)} splits at "_" into ${listed(parts.map((part) => quoted(part)))} before its dates, but must have four such parts.`,
      };
    }
  },
});

export const nameStyle = rule({
  id: "obs4mips.name-style",
  severity: "warning",
  tier: "name",
  summary:
    "The name has all its parts, dates as short as the frequency allows, and no character that is special to a shell or to its own form.",
  cites: section("6"),
  fix: `Name the file ${OLD_FORM}, or under ODS 2 ${ODS_FORM}.`,
  *check(obs) {
    const { root, ods } = obs;
    const { parts, range } = obs.name;
    const special = /[*?[\]]/.exec(obs.file.name);
    if (special) yield { message: `${subjectOf(obs)} holds "${special[0]}", which is special to a shell.` };
    if (ods !== undefined) {
      for (const attribute of ODS_PARTS.filter((each) => each !== "source_id" && root.text(each)?.includes("_"))) {
        yield at(
          root.attr(attribute),
          `${root.attr(attribute).quote} holds "_", which separates the parts of the file's name.`,
        );
      }
      return;
    }
    if (parts.length === 3)
      yield { message: `${subjectOf(obs)} has three parts before its dates, where four are usual.` };
    if (range?.separator === "_") yield { message: `${subjectOf(obs)} has "_" between its dates, where "-" is usual.` };
    if (range && isMonthly(obs) && range.start.length > 6)
      yield { message: `${subjectOf(obs)} has days in its dates, but for monthly data YYYYMM is enough.` };
  },
});

export const nameVariable = rule({
  id: "obs4mips.name-variable",
  severity: "error",
  ...for2012("The name starts with the name of a field."),
  cites: section("6"),
  fix: "Start the file's name with the name of the variable that it holds.",
  *check({ name: fileName, fields }) {
    const [first = ""] = fileName.parts;
    if (fields.length > 0 && !fields.some(({ name }) => name === first)) {
      yield {
        message: `The name starts with ${quoted(first)}, but the file has no such field: it has ${named(fields)}.`,
      };
    }
  },
});

export const odsName = rule({
  id: "obs4mips.ods-name",
  severity: "error",
  ...forOds(`The name is ${ODS_FORM}. It is a warning under ODS 2.0.`),
  cites: ODS_2,
  fix: `Name the file ${ODS_FORM}, or correct the attribute.`,
  severityFor: ({ ods }) => (ods === 0 ? "warning" : undefined),
  *check(obs) {
    const { root } = obs;
    const { stem, parts, range } = obs.name;
    yield* frameFaults(obs);
    const wanted = ODS_PARTS.map((attribute) => root.text(attribute));
    const joined = wanted.join("_");
    if (
      wanted.includes(undefined) ||
      stem === joined ||
      (!range && obs.frequency !== "fx" && stem.startsWith(`${joined}_`))
    )
      return;
    const differing = ODS_PARTS.filter((_, index) => parts[index] !== wanted[index]);
    const detail = (attribute: string) => {
      const part = parts[ODS_PARTS.indexOf(attribute)];
      return `${root.attr(attribute).quote} where the name has ${part === undefined ? "nothing" : quoted(part)}`;
    };
    const details = differing.length > 0 ? `: ${differing.map(detail).join("; ")}` : "";
    yield {
      message: `${subjectOf(obs)} must have ${quoted(joined, 200)} before its dates${details}.`,
      where: { attribute: differing[0] },
    };
  },
});

export const nameDates = rule({
  id: "obs4mips.name-dates",
  severity: "error",
  tier: "sample",
  summary: "The dates in the name are the first and the last time value.",
  cites: section("6"),
  fix: "Put the first and last time values in the name: YYYYMM for monthly data, YYYYMMDD for daily.",
  *watch(obs, report) {
    const { range } = obs.name;
    const time = obs.root.variables.get("time");
    const axis = time?.isCoordinateVariable && !time.has("climatology") && timeAxisOf(time);
    if (!range || !time || !axis) return;
    const least = /^(yr|dec)/.test(obs.frequency)
      ? 4
      : isMonthly(obs)
        ? 6
        : /^(day|\dhr|subhr)/.test(obs.frequency)
          ? 8
          : 4;
    yield holding("rows", [time], report, function* ({ values, hasEnds }) {
      for (const [part, value, which] of hasEnds
        ? ([
            [range.start, values[0], "first"],
            [range.end, values.at(-1), "last"],
          ] as const)
        : []) {
        const iso = isoOf(axis.calendar, Math.round(axis.instantAt(value as number)));
        const length = isMonthly(obs) ? 6 : Math.max(least, part.length);
        const wanted = iso?.replace(/\D/g, "").slice(0, length);
        if (wanted && part.slice(0, length) !== wanted) {
          yield at(
            time,
            `The name gives "${part}" as the ${which} date, but the ${which} \`time\` is ${iso}, which makes it "${wanted}".`,
          );
        }
      }
    });
  },
});

export const directory = rule({
  id: "obs4mips.directory",
  severity: "warning",
  summary: "Below a directory named obs4MIPs, the path agrees with the file's attributes.",
  cites: CMOR_TABLES,
  fix: "Move the file to the directory that its attributes give.",
  *check({ file, root, ods, main }) {
    const folders = file.key.split("/").slice(0, -1);
    if (!folders.includes("obs4MIPs")) return;
    const found = folders.slice(folders.lastIndexOf("obs4MIPs") + 1);
    const template = (
      ods === undefined
        ? "product/realm/VARIABLE/frequency/data_structure/institute_id/source_id/VERSION"
        : "institution_id/source_id/frequency/variable_id/grid_label/vYYYYMMDD"
    ).split("/");
    const wanted = template.map((part) =>
      part === "VARIABLE"
        ? main?.name
        : part === "realm"
          ? root.words(part)[0]
          : /^[a-z_]+$/.test(part)
            ? root.text(part)
            : undefined,
    );
    const fits = (folder: string, index: number) =>
      template[index] === "vYYYYMMDD" ? /^v\d{8}$/.test(folder) : folder === (wanted[index] ?? folder);
    if (found.length === template.length && found.every(fits)) return;
    const path = template.map((part, index) => wanted[index] ?? part).join("/");
    yield {
      message: `The file is in ${quoted(`obs4MIPs/${found.join("/")}`, 300)}, but its attributes (${template.join("/")}) put it in ${quoted(`obs4MIPs/${path}`, 300)}.`,
    };
  },
});
