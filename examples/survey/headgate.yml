# The policy of the README's example, for the files that `npm start` puts into bucket/survey/.
version: 1
conventions: [survey.yml]
collections:
  - match: "survey/**"
    require: [survey]
    dataset: {}
