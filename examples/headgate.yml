version: 1
ignore: ["**/*.md5", "**/README*"]
sweep: { deepEveryDays: 30 }
collections:
  - match: "**"
    rules: { fits.checksum: warning }
  - match: "solo/**"
    require: [solo-fits]
    depth: deep
    name: '^solo_L[0-3]_.+\.fits$'
    metadata:
      OBSRVTRY: { oneOf: [Solar Orbiter] }
      DATE-BEG: { required: true }
      VERSION: { pattern: '^\d\d$' }
    rules: { fits.checksum: error, solo-fits.campaign: "off", "fits-wcs.*": warning }
    notify:
      - url: https://eui.example.org/hooks/headgate
        secret: env:EUI_WEBHOOK_SECRET
        statuses: [fail, warn, unchecked]
      - url: env:CURATORS_SLACK_URL
        format: slack
        statuses: [fail]
        digest: 10m
        link: "https://headgate.example.org/file?key={key}"
