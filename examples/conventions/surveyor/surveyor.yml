# An imagined X-ray mission, whose files have an image, a list of events and the good time intervals.
id: surveyor
title: Surveyor level-2 products
format: fits
cites: Surveyor Data Handbook
fields:
  version: '\d\d'
rules:
  required:
    keyword: [TELESCOP, INSTRUME, FILTER, OBS_ID, DATE-OBS, EXPTIME]
  name:
    name: "sv_{INSTRUME}_{OBS_ID}_{start:YYYYMMDD}_v{version}.fits[.gz]"
  mission:
    keyword: TELESCOP
    equals: SURVEYOR
  instrument:
    keyword: INSTRUME
    oneOf: { from: "instruments.yml" }
  filter:
    keyword: FILTER
    oneOf: { from: "instruments.yml#/{INSTRUME}/filters" }
  exposure:
    keyword: EXPTIME
    type: real
    min: 0
  extensions:
    hdu: [SCI, EVENTS, GTI]
  image:
    hdu: SCI
    variable: data
    units: count/s
    dimensions: ["*", "*"]
  times:
    hdu: [EVENTS, GTI]
    keyword: TIMESYS
    equals: TT
  energy:
    hdu: EVENTS
    column: ENERGY
    units: keV
    min: 0.1
    max: { from: "instruments.yml#/{INSTRUME}/highestEnergy" }
  grating:
    when: { keyword: INSTRUME, equals: SPEC }
    hdu: EVENTS
    column: ORDER
    type: integer
  scratch:
    severity: warning
    hdu: "TMP*"
    absent: true
    fix: Remove the pipeline's scratch extensions before delivery.
