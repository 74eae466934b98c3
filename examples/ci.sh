#!/bin/sh
# A step for any CI pipeline: checks the files that a build has made, and leaves reports to keep as artefacts.
# Usage: ci.sh FOLDER [options of headgate check]
headgate=${HEADGATE:-npx headgate}

# The exit code is 0 for pass or warn, 1 if a file fails or there is none, and 3 if one could not be checked.
# --strict fails warnings too.
$headgate check --depth deep --require-files --format jsonl "$@" > headgate-verdicts.jsonl
code=$?
[ "$code" -eq 2 ] && exit 2

# The files have been read once. Each report is made from their verdicts.
$headgate report headgate-verdicts.jsonl --format html > headgate-report.html &&
  $headgate report headgate-verdicts.jsonl --format junit > headgate-junit.xml &&
  $headgate report headgate-verdicts.jsonl || exit 3
exit "$code"
