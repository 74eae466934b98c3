id: survey
title: The sample survey
rules:
  filter: { keyword: FILTER, oneOf: [B, V, R] }
  name: { name: "{FILTER}_{start:YYYYMMDD}.fits" }
