# A policy for a Solar Orbiter archive. New deliveries under solo/ must meet issue 2.6 of the
# metadata standard. Files released before that issue are kept under solo/legacy/, where the
# rules that they break are eased. Every entry that matches a key applies, and later ones win.
version: 1

ignore: ["**/*.md5", "**/README*"]

sweep: { deepEveryDays: 30 }

collections:
  # Requiring the profile catches a file that has lost the name and keywords by which it claims it.
  - match: "solo/**/*.fits"
    require: [solo-fits]
    depth: deep # Only a deep check verifies CHECKSUM and DATASUM.

  - match: "solo/**/*.cdf"
    require: [solo-cdf] # This runs istp too.
    depth: deep # The order of the times and the quality flags are in the data.
    rules:
      istp.global-recommended: info # solo-cdf already asks for those that the mission needs.

  # An eased finding stays in the verdict, with its usual weight in defaultSeverity.
  # The name, its agreement with the content, and the checksums are not eased.
  - match: "solo/legacy/**/*.cdf"
    rules:
      solo-cdf.global-required: warning # No Instrument or SOOP_NAME; blank SOOP_TYPE and OBS_ID.
      solo-cdf.time-format: warning # TIME_MIN and TIME_MAX as Julian days.
      solo-cdf.scale-type: warning # EPD's energy bins have no SCALETYP.
      solo-cdf.variable-name: "off" # Names such as Ion_Flux, on which users' code now depends.

  - match: "solo/legacy/**/*.fits"
    rules:
      solo-fits.required-calibration: warning # PHI's L2 files have no VERS_CAL.
      solo-fits.number-form: info # A fractional CAR_ROT, or DATAMIN written as an integer.
      solo-fits.vocabulary: info # TARGET = 'TBD', COMPRESS = 'none'.
