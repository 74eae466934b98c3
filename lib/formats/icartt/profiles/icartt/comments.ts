import { at } from "../../../../engine/place.ts";
import { nearest } from "../../../../util/nearest.ts";
import { plural, quoted } from "../../../../util/words.ts";
import { NUMBER } from "../../../shared/text/fields.ts";
import { KEYWORDS, type KeywordName } from "../../model.ts";
import { REVISION_NOTE, revisionOf } from "../../read.ts";
import { HEADER, HEADER_WARNING, rule, strictIn2 } from "../../rule.ts";

export const keywordPresent = rule({
  id: "icartt.keyword-present",
  ...HEADER,
  summary: "Each of the 16 required keywords starts a line of the normal comments, followed by a colon.",
  fix: 'Add the line, with "N/A" if nothing applies, and count it in NNCOML and NLHEAD.',
  *check({ header: { complete, normal }, keywords }) {
    if (!complete || normal.length === 0) return;
    const labels = normal
      .map(({ text }) => /^\s*([\w ]{1,30}):|^\s*(\w+)/.exec(text))
      .map((found) => found?.[1] ?? found?.[2] ?? "");
    const others = labels.filter((label) => label.length > 5 && !keywords.has(label.toUpperCase() as KeywordName));
    for (const keyword of KEYWORDS) {
      const found = keywords.get(keyword);
      if (!found) {
        const meant = nearest(keyword, others);
        const hint = meant ? ` A line starts ${quoted(meant)}: is it misspelt, or without its colon?` : "";
        yield { message: `No normal comment starts with "${keyword}:".${hint}`, where: { keyword }, missing: keyword };
      } else if (found.spelling !== keyword) {
        const extras = { severity: "warning", where: { keyword }, fix: "Write the keyword in capitals." } as const;
        yield at(found.line, `${keyword} is spelt ${found.spelling}, which not every reader finds.`, extras);
      }
    }
  },
});

export const keywordOrder = rule({
  id: "icartt.keyword-order",
  ...HEADER,
  summary: "The required keywords come in the standard's order. In version 1.1 this only warns.",
  fix: `Put them in this order: ${KEYWORDS.join(", ")}.`,
  severityFor: strictIn2,
  *check({ keywords }) {
    let before: KeywordName | undefined;
    for (const [keyword, { line }] of keywords) {
      if (before && KEYWORDS.indexOf(keyword) < KEYWORDS.indexOf(before)) {
        yield at(line, `${keyword} comes after ${before}, but it belongs before it.`, { where: { keyword } });
        return;
      }
      before = keyword;
    }
  },
});

export const keywordValue = rule({
  id: "icartt.keyword-value",
  ...HEADER_WARNING,
  summary: "Each required keyword has a value.",
  fix: 'Give a value, or "N/A" if nothing applies.',
  *check({ keywords }) {
    for (const [keyword, { line, value }] of keywords) {
      if (value === "" && keyword !== "REVISION") yield at(line, `${keyword} has no value.`, { where: { keyword } });
    }
  },
});

export const uncertainty = rule({
  id: "icartt.uncertainty",
  ...HEADER,
  summary: "UNCERTAINTY is not N/A. In version 1.1 this only warns.",
  fix: "State the uncertainty of each variable, or name the columns that hold it.",
  severityFor: strictIn2,
  *check({ keywords }) {
    const keyword = keywords.get("UNCERTAINTY");
    if (keyword?.value.toUpperCase() !== "N/A") return;
    yield at(keyword.line, "UNCERTAINTY is N/A, but it must be stated.", { where: { keyword: "UNCERTAINTY" } });
  },
});

export const lodFlag = rule({
  id: "icartt.lod-flag",
  ...HEADER_WARNING,
  summary: "ULOD_FLAG is -7777 and LLOD_FLAG is -8888, or a longer run of the digit.",
  fix: "Use -7777 for values above the upper limit of detection, and -8888 for those below the lower.",
  *check({ keywords }) {
    for (const keyword of ["ULOD_FLAG", "LLOD_FLAG"] as const) {
      const found = keywords.get(keyword);
      const digit = keyword === "ULOD_FLAG" ? "7" : "8";
      const flag = new RegExp(`^-${digit}{4,}(\\.0*)?$`);
      const values = found?.value.split("\n", 1)[0]?.split(/[\s,;]+/) ?? [];
      const odd = values.find((each) => each !== "" && !flag.test(each));
      if (!found || odd === undefined) continue;
      yield at(
        found.line,
        `${keyword} ${odd === found.value ? "is" : "holds"} ${quoted(odd, 40)}, but it should be -${digit.repeat(4)}.`,
        {
          where: { keyword },
        },
      );
    }
  },
});

export const revision = rule({
  id: "icartt.revision",
  ...HEADER,
  summary: "REVISION is R and one or two letters or digits.",
  fix: "Write RA, RB and so on for field data, and R0, R1 and so on for final data.",
  *check({ keywords }) {
    const keyword = keywords.get("REVISION");
    if (!keyword || revisionOf(keyword)) return;
    const message = `REVISION is ${quoted(keyword.value, 40)}, but it must start with R and one or two letters or digits.`;
    yield at(keyword.line, message, { where: { keyword: "REVISION" } });
  },
});

export const revisionNote = rule({
  id: "icartt.revision-note",
  ...HEADER_WARNING,
  summary: "A comment says what the present revision changed.",
  fix: 'Add a line such as "R1: recalibrated" after REVISION, and count it in NNCOML and NLHEAD.',
  *check({ keywords, header }) {
    const keyword = keywords.get("REVISION");
    const current = revisionOf(keyword);
    if (!keyword || !current || header.normal.some(({ text }) => REVISION_NOTE.exec(text)?.[1] === current)) return;
    yield at(keyword.line, `REVISION is ${current}, but no comment starts with "${current}:".`);
  },
});

export const columnHeader = rule({
  id: "icartt.column-header",
  ...HEADER,
  summary: "The last line of the header lists the short names in order, the time first.",
  fix: "List the short names exactly as the variables' lines give them, separated by commas.",
  *check({ header: { ffi, normal, complete }, columns, time, splitter, lines }) {
    const line = normal.at(-1);
    const hasOtherDelimiter = splitter.seen.has("spaces") || lines.seen.has("tab", "semicolons");
    const hasUnreadName = columns.some(({ name, units }) => name === "" || (units === "" && /\s/.test(name)));
    if (!complete || !line || !time || hasUnreadName) return;
    const ofKind = (wanted: string) => columns.filter(({ kind }) => kind === wanted);
    const bounded = ffi === 2110 ? columns.slice(0, 1) : [];
    const wanted = [time, ...ofKind("auxiliary"), ...bounded, ...ofKind("primary")].map(({ name }) => name);
    const found = line.text
      .trim()
      .split(hasOtherDelimiter ? /[\s,;]+/ : ",")
      .map((name) => name.trim());
    const differs = (same: (one: string, other?: string) => boolean) =>
      wanted.findIndex((name, index) => !same(name, found[index]));
    const serious = differs((one, other) => one.toLowerCase() === other?.toLowerCase());
    const index = serious >= 0 ? serious : differs((one, other) => one === other);
    const surplus = found.slice(wanted.length).filter((name) => name !== "");
    const severity = ffi === 1001 && (serious >= 0 || surplus.length > 0) ? "error" : "warning";
    if (serious < 0 && surplus.length > 0) {
      const message = `The column names go on with ${quoted(surplus[0] as string)} after the ${plural(wanted.length, "variable")} of the header.`;
      yield at(line, message, { severity });
    } else if (index >= 0) {
      const instead = found[index] === undefined ? "is missing" : `is ${quoted(found[index], 60)}`;
      const hint = NUMBER.test(found[0] ?? "")
        ? " This line is a record: NNCOML and NLHEAD may count one line too many."
        : "";
      const message = `Column name ${index + 1} ${instead}, but the short name of that variable is ${wanted[index]}.${hint}`;
      yield at(line, message, { severity, where: { variable: wanted[index] } });
    }
  },
});
