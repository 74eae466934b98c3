// The source of the sidecars' types and of their JSON Schemas. Import types only, unless you need to parse.
import * as z from "zod";
import { REASON_CODES } from "../bytes/errors.ts";

export const severitySchema = z.enum(["error", "warning", "info"]);
export const statusSchema = z.enum(["pass", "warn", "fail", "unchecked"]);

export const objectSchema = z.object({
  uri: z.string(),
  size: z.int().nullable().describe("Bytes as stored. Null if the object could not be reached."),
  etag: z.string().nullable(),
  versionId: z.string().nullable(),
});

export const reasonSchema = z.object({ code: z.enum(REASON_CODES), message: z.string() });

const whereSchema = z.record(z.string(), z.union([z.string(), z.number()]));

export const findingSchema = z.object({
  rule: z.string(),
  severity: severitySchema,
  defaultSeverity: severitySchema
    .optional()
    .describe("Present if the policy, a convention or the baseline changed the severity."),
  easedBy: z.object({ profile: z.string(), reason: z.string() }).optional(),
  accepted: z
    .object({
      reason: z.string(),
      at: z.iso.datetime(),
      until: z
        .string()
        .nullable()
        .describe("A date, through which it holds in UTC, or an instant. Null if it has no end."),
      severity: severitySchema.optional().describe("What it would be otherwise, where that is not `defaultSeverity`."),
    })
    .optional()
    .describe("Present if the archive's baseline has made this error or warning a note."),
  message: z.string(),
  fix: z.string(),
  where: whereSchema.describe(
    "Such as hdu (from 0), card, keyword, column, row (from 1), variable, attribute, line, offset.",
  ),
  alsoAt: z.array(whereSchema).optional().describe("Up to 100 further places that have the same fault."),
  excerpt: z.string().optional().describe("The card or line at fault."),
  cites: z.string(),
  alsoBreaks: z
    .array(z.string())
    .optional()
    .describe("Other rules that the same fault breaks. They are not listed for it."),
  count: z.int().describe("How many places this finding stands for, the one in `where` included."),
});

export const verdictSchema = z.object({
  schemaVersion: z.literal(1),
  kind: z.literal("dataset").optional().describe("Present in the verdict on a folder's files as a whole."),
  object: objectSchema,
  key: z.string().optional().describe("The path that the rules and the policy saw. In an archive it is from the root."),
  status: statusSchema,
  reason: reasonSchema.optional().describe("Why the check could not be completed. A file that fails can have one too."),
  format: z.string().nullable(),
  depth: z.enum(["header", "deep"]),
  profiles: z.array(
    z.object({
      id: z.string(),
      status: statusSchema,
      defaultStatus: statusSchema.optional().describe("What it would be without the baseline, where that differs."),
      chosenBy: z.enum(["format", "claim", "required"]),
    }),
  ),
  findings: z.array(findingSchema),
  skipped: z.array(z.object({ rules: z.array(z.string()), reason: z.string() })),
  companions: z
    .array(z.object({ name: z.string(), found: z.boolean(), etag: z.string().nullable() }))
    .optional()
    .describe("Files beside this one that the verdict depends on."),
  files: z
    .object({ pass: z.int(), warn: z.int(), fail: z.int(), unchecked: z.int() })
    .optional()
    .describe("Of a data set, how many files have each status."),
  fixity: z
    .object({
      sha256: z.string().describe("Of the bytes as the first deep check of this upload found them."),
      since: z.iso.datetime().describe("When that was."),
      now: z.string().optional().describe("What the last deep check found instead."),
    })
    .optional(),
  metadataSha256: z
    .string()
    .nullable()
    .optional()
    .describe("In a sidecar, the digest of the metadata sidecar that goes with it. Null if there is none."),
  checkedAt: z.iso.datetime(),
  validator: z.object({ name: z.literal("headgate"), version: z.string(), ruleset: z.string() }),
  io: z.object({ requests: z.int(), bytes: z.int() }),
});

const position = z.tuple([z.number(), z.number()]).describe("Longitude and latitude in degrees.");

/** Where a time or an extent comes from, and how far it can be trusted. Older sidecars have none of this. */
const evidence = {
  source: z
    .string()
    .optional()
    .describe("What was used: the names of the variables, columns, keywords or attributes, with commas between."),
  sampled: z.literal(true).optional().describe("Only some of the values were read, so the true range may be wider."),
  approximate: z
    .literal(true)
    .optional()
    .describe("Something was assumed or left out, such as a distortion, a datum, or the time of day."),
};

const boxSchema = z.object({
  type: z.literal("box"),
  west: z.number().describe("From -180 to 180. Greater than east if the box crosses the antimeridian."),
  east: z.number(),
  south: z.number(),
  north: z.number(),
  ...evidence,
});

const skySchema = z.looseObject({
  type: z.literal("sky"),
  system: z.string().describe("Such as equatorial, galactic or helioprojective."),
  center: position.nullable(),
  corners: z.array(position).describe("The four corners of the footprint. Empty if not all of them are on the sky."),
  allSky: z.literal(true).optional(),
  parts: z
    .array(z.object({ hdu: z.number(), center: position.nullish(), corners: z.array(position) }))
    .optional()
    .describe("The chips of a mosaic, whose own corners lie around them all."),
  ...evidence,
});

const summarySchema = z.object({
  title: z.string().nullable(),
  mission: z.string().nullable(),
  instrument: z.string().nullable(),
  time: z
    .object({
      start: z.string().nullable().describe("ISO 8601 without a zone, in the file's own time scale and calendar."),
      end: z.string().nullable(),
      scale: z.string(),
      calendar: z.string().optional(),
      ...evidence,
    })
    .nullable(),
  extent: z.discriminatedUnion("type", [boxSchema, skySchema]).nullable(),
});

const gridSchema = z.object({
  shape: z.string().describe("Its axes and their lengths, such as `lat 96, lon 192`."),
  digest: z.string().optional().describe("Of its coordinates, if they were all read."),
});

const versionSchema = z.object({
  product: z.string().describe("The file's name with * for the version."),
  rank: z.array(z.number()).describe("A later version has the greater first number that differs."),
});

const datasetFactsSchema = z.object({
  variables: z
    .record(z.string(), z.string().nullable())
    .optional()
    .describe("The units of each. A time has `time`, whatever it counts from. Left out where there are very many."),
  canonicalUnits: z.record(z.string(), z.string()).optional().describe("One text for all units that mean the same."),
  grid: gridSchema.optional(),
  time: z
    .object({
      first: z.string().optional(),
      last: z.string().optional(),
      step: z.number().optional().describe("In seconds."),
      hasCells: z.boolean().optional().describe("Whether the summary's start and end are the outer edges of cells."),
      allowsGaps: z.boolean().optional().describe("Whether time may pass between two files of this kind."),
    })
    .optional(),
  version: versionSchema.optional(),
  series: z.string().nullable().optional().describe("As its convention on names tells. Null if it is in none."),
  facts: z.record(z.string(), z.unknown()).optional().describe("For each profile's own rules, by its id."),
});

const parts = z.array(z.record(z.string(), z.unknown())).optional();

export const metadataSchema = z.looseObject({
  schemaVersion: z.literal(1),
  object: objectSchema,
  format: z.string(),
  summary: summarySchema,
  attributes: z
    .record(z.string(), z.unknown())
    .describe("Primary keywords or global attributes. NaN, infinities and 64-bit integers are strings."),
  hdus: parts,
  variables: parts,
  blocks: parts,
  conventions: z.record(z.string(), z.unknown()).optional().describe("What each profile adds, by its id."),
  dataset: datasetFactsSchema.optional().describe("What the file is compared by within a data set."),
  omitted: z
    .array(z.object({ pointer: z.string().describe("A JSON Pointer into this document."), bytes: z.int() }))
    .optional()
    .describe("What was left out of a sidecar that would have been too large. `headgate describe` gives it all."),
});

export type Severity = z.infer<typeof severitySchema>;
export type Status = z.infer<typeof statusSchema>;
export type StoredObject = z.infer<typeof objectSchema>;
export type Reason = z.infer<typeof reasonSchema>;
export type Finding = z.infer<typeof findingSchema>;
export type Verdict = z.infer<typeof verdictSchema>;
export type Summary = z.infer<typeof summarySchema>;
export type Extent = NonNullable<Summary["extent"]>;
export type TimeSpan = NonNullable<Summary["time"]>;
export type Metadata = z.infer<typeof metadataSchema>;
export type Grid = z.infer<typeof gridSchema>;
export type Version = z.infer<typeof versionSchema>;
export type DatasetFacts = z.infer<typeof datasetFactsSchema>;
export type Fixity = NonNullable<Verdict["fixity"]>;
export type Depth = Verdict["depth"];
export type ChosenBy = Verdict["profiles"][number]["chosenBy"];
