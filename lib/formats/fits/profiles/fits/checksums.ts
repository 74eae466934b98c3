import { at, unlessOneOf, wrongValue } from "../../../../engine/place.ts";
import { listed } from "../../../../util/words.ts";
import type { Card } from "../../card.ts";
import { checksumState, datasumState, hasChecksums } from "../../data/checksum.ts";
import { withKeyword } from "../../prefilters.ts";
import { ofValue, rule } from "../../rule.ts";

const RENEW =
  "If the file was edited on purpose, renew the sums, with `fchecksum` or astropy's `checksum=True`. Otherwise send the original again.";

export const checksum = rule({
  id: "fits.checksum",
  severity: "error",
  tier: "deep",
  summary: "An HDU with CHECKSUM adds up to negative zero.",
  cites: "FITS Standard 4.0, section 4.4.2.7 and appendix J",
  fix: RENEW,
  prefilter: ({ standard }) => standard.some((hdu) => hdu.text("CHECKSUM")),
  *check({ standard }) {
    for (const hdu of standard) {
      if (checksumState(hdu) !== "differs") continue;
      const state = datasumState(hdu);
      const what =
        state === "matches"
          ? "DATASUM matches, so its header"
          : state === "differs"
            ? "DATASUM fails too, so its data"
            : "its header or its data";
      yield at(
        hdu.card("CHECKSUM") as Card,
        `CHECKSUM does not match ${hdu.label}: ${what} changed after the sum was written.`,
        { topic: "checksums" },
      );
    }
  },
});

export const datasum = rule({
  id: "fits.datasum",
  severity: "warning",
  tier: "deep",
  summary: "DATASUM equals the sum of the data.",
  cites: "FITS Standard 4.0, section 4.4.2.7 and appendix J",
  fix: RENEW,
  prefilter: ({ standard }) => standard.some((hdu) => hdu.text("DATASUM")),
  *check({ standard }) {
    for (const hdu of standard) {
      const card = hdu.card("DATASUM");
      if (card && datasumState(hdu) === "differs")
        yield wrongValue(card, `the data of ${hdu.label} add up to ${hdu.sums?.data}.`, {
          topic: "checksums",
          cause: "differs",
        });
    }
  },
});

export const checksumForm = rule({
  id: "fits.checksum-form",
  severity: "warning",
  summary: "CHECKSUM is 16 letters or digits from byte 12, DATASUM is a 32-bit number, and CHECKVER is COMPLEMENT.",
  cites: "FITS Standard 4.0, section 4.4.2.7 and appendix J",
  fix: "Let a FITS library write the sums, with `fchecksum` or astropy's `checksum=True`.",
  prefilter: withKeyword("CHECKSUM DATASUM CHECKVER"),
  *check({ standard }) {
    for (const hdu of standard) {
      const [whole, data, declared] = [hdu.card("CHECKSUM"), hdu.card("DATASUM"), hdu.text("DATASUM")];
      if (whole && hdu.text("CHECKSUM") && !/^.{10}'[A-Za-z0-9]{16}'/.test(whole.excerpt)) {
        yield at(whole, `${whole.quote} is not 16 letters or digits with its quotes in bytes 11 and 28.`, {
          cause: "CHECKSUM",
        });
      }
      if (data && declared && !(/^\d+$/.test(declared) && Number(declared) < 2 ** 32)) {
        yield at(data, `${data.quote} is not a whole number from 0 to 4294967295.`, ofValue(data));
      }
      yield* unlessOneOf(hdu.card("CHECKVER"), ["COMPLEMENT"]);
    }
  },
});

export const checksumCoverage = rule({
  id: "fits.checksum-coverage",
  severity: "info",
  summary: "Every HDU has checksums.",
  cites: "FITS User's Guide 4.0 (1997), section 5.5",
  fix: "Add CHECKSUM and DATASUM to every HDU, with `fchecksum` or astropy's `checksum=True`.",
  *check({ standard }) {
    const bare = standard.filter((hdu) => !hasChecksums(hdu)).map(({ index }) => index);
    if (bare.length === 0) return;
    const subject =
      bare.length === standard.length
        ? "The file has"
        : bare.length === 1
          ? `HDU ${bare[0]} has`
          : `HDUs ${listed(bare, "and", 10)} have`;
    yield {
      message: `${subject} no CHECKSUM or DATASUM, so damage to the data would go unnoticed.`,
      where: { hdu: bare[0], keyword: "CHECKSUM" },
    };
  },
});
