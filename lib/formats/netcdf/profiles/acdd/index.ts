import { over, rulesOf } from "../../../../engine/groups.ts";
import type { Profile } from "../../../../engine/profile.ts";
import type { Watcher } from "../../data/watcher.ts";
import { valuesOf } from "../../describe.ts";
import { GEOSPATIAL_LIMITS, statedExtent, statedTime, TIME_COVERAGE } from "../../location/stated.ts";
import type { NetcdfFile } from "../../model.ts";
import * as attributes from "./attributes.ts";
import * as dates from "./dates.ts";
import { extentRules } from "./extents.ts";
import * as limits from "./limits.ts";
import { acddOf, describedVariables } from "./model.ts";
import { itemsOf, standingOf } from "./ranks.ts";

export const acdd: Profile<NetcdfFile, Watcher> = {
  id: "acdd",
  title: "Attribute Convention for Data Discovery",
  about: `The global attributes by which catalogues find a netCDF file, and whether the coverage that they state is that of the data. It was tried on real files from gliders, moorings and models, and on made files with one fault each.

A file claims it if \`Conventions\` or \`Metadata_Conventions\` holds \`ACDD\` or \`Unidata Dataset Discovery\`. It is judged as ACDD 1.1 if it claims only that phrase or a version up to 1.2, and otherwise as 1.3. The ranks of 1.1 are those of the IOOS Compliance Checker.

ACDD ranks its attributes and requires none. Here it is an error to lack a highly recommended one, or to state a coverage that cannot be read or that leaves data out, since a search would then miss the file. Limits may be the centres or the edges of cells: the tolerance is 0.1 degree or one hour, or the coordinate's mean step if that is more. For a single time it is a day, or the stated span if that is more. A box runs east from \`geospatial_lon_min\`, so 170 to -175 is 15 degrees wide. The data are where and when the summary has them: in every group, and by the coordinates that the data name. Limits that leave out part of a grid which only its grid mapping places are a warning, since its corners may hold no data.

Not checked: that \`id\` is unique, that keywords belong to their vocabulary, that links resolve, and limits of latitude and longitude whose stated units are not degrees. The verdict lists as skipped the points of \`geospatial_bounds\` in any system but EPSG:4326, and vertical limits in other units than those of the coordinate.`,
  rules: over(acddOf, [...rulesOf(attributes, dates, limits), ...extentRules]),
  claims: (file) => acddOf(file).isClaimed,
  eases(file) {
    const described = new Set<unknown>(describedVariables(file).map(({ id }) => id));
    return [
      {
        rule: "cf.long-name",
        to: "replaced",
        by: ["acdd.variable-attributes"],
        at: ({ variable }) => described.has(variable),
      },
    ];
  },
  describe(file) {
    const model = acddOf(file);
    const box = statedExtent(file, GEOSPATIAL_LIMITS);
    const ranks = (["highlyRecommended", "recommended", "suggested"] as const).map((rank) => {
      const { wanted, absent } = standingOf(model, rank);
      return [rank, { present: wanted.length - absent.length, of: wanted.length }];
    });
    return {
      details: {
        version: model.version,
        ...valuesOf(file, "title summary"),
        keywords: itemsOf(file.root.text("keywords")),
        identifier: valuesOf(file, "naming_authority id product_version"),
        origin: valuesOf(file, "project program platform instrument"),
        producer: valuesOf(
          file,
          "institution creator_name creator_email creator_url creator_type creator_institution publisher_name publisher_email publisher_url publisher_type publisher_institution",
        ),
        stated: {
          time: statedTime(file, TIME_COVERAGE),
          extent: box,
          crossesAntimeridian: box?.type === "box" ? box.west > box.east : undefined,
          ...valuesOf(
            file,
            "time_coverage_duration time_coverage_resolution geospatial_vertical_min geospatial_vertical_max geospatial_vertical_positive geospatial_bounds geospatial_bounds_crs geospatial_bounds_vertical_crs",
          ),
        },
        terms: valuesOf(file, "license processing_level"),
        ranks: Object.fromEntries(ranks),
        written: valuesOf(file, "date_created date_modified"),
      },
    };
  },
};
