#!/bin/sh
# A step for any CI pipeline: checks the files that a build has made, and leaves a report to keep as an artefact.
# Usage: ci.sh FOLDER [options of headgate check]
headgate=${HEADGATE:-npx headgate}

$headgate check --depth deep --format html "$@" > headgate-report.html
# The exit code is 0 for pass or warn, 1 if a file fails, and 3 if one could not be checked. --strict fails warnings too.
$headgate check --depth deep "$@"
