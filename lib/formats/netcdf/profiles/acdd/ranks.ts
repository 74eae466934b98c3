import { wordsOf } from "../../attribute.ts";
import { locatorsOf } from "../../location/locators.ts";
import { type Acdd, isStated } from "./model.ts";

export type Rank = "highlyRecommended" | "recommended" | "suggested";

const RECOMMENDED = `id naming_authority history processing_level comment acknowledgement license standard_name_vocabulary date_created
  creator_name creator_email creator_url institution project geospatial_bounds geospatial_lat_min geospatial_lat_max geospatial_lon_min
  geospatial_lon_max geospatial_vertical_min geospatial_vertical_max time_coverage_start time_coverage_end time_coverage_duration
  time_coverage_resolution`;
const SUGGESTED = `contributor_name contributor_role date_modified date_issued geospatial_lat_units geospatial_lat_resolution
  geospatial_lon_units geospatial_lon_resolution geospatial_vertical_units geospatial_vertical_resolution`;
const RAISED_IN_1_3 = "publisher_name publisher_email publisher_url geospatial_vertical_positive";

/** The ranks of 1.1 are those that the IOOS Compliance Checker uses. */
const RANKS: Readonly<Record<Acdd["version"], Readonly<Record<Rank, string>>>> = {
  "1.1": {
    highlyRecommended: "title summary keywords",
    recommended: `${RECOMMENDED} keywords_vocabulary`,
    suggested: `${SUGGESTED} ${RAISED_IN_1_3}`,
  },
  "1.3": {
    highlyRecommended: "title summary keywords Conventions",
    recommended: `${RECOMMENDED} ${RAISED_IN_1_3} source geospatial_bounds_crs geospatial_bounds_vertical_crs`,
    suggested: `${SUGGESTED} creator_type creator_institution publisher_type publisher_institution program date_metadata_modified
      product_version keywords_vocabulary platform platform_vocabulary instrument instrument_vocabulary cdm_data_type metadata_link references`,
  },
};

/** The attributes of a rank that concern the file, and those of them that it lacks. */
export function standingOf(acdd: Acdd, rank: Rank): { wanted: string[]; absent: string[] } {
  const { times, vertical } = locatorsOf(acdd.file);
  const concerns = (name: string) =>
    name.includes("vertical") ? vertical.length > 0 : !name.startsWith("time_") || times.length > 0;
  const wanted = wordsOf(RANKS[acdd.version][rank]).filter(concerns);
  const isPresent = (name: string) =>
    isStated(acdd, name) || (name === "acknowledgement" && acdd.root.has("acknowledgment"));
  return { wanted, absent: wanted.filter((name) => !isPresent(name)) };
}

/** Splits at commas that are outside double quotes. */
export function itemsOf(text: string | undefined): string[] {
  return (text?.match(/(?:"[^"]*"?|[^,"]+)+/g) ?? []).map((item) => item.trim()).filter(Boolean);
}
