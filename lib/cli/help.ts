export const OVERVIEW = `Usage: headgate COMMAND [options]

  check TARGET...      Check files, folders, s3:// objects or prefixes, and http(s):// URLs
  describe TARGET...   Print each file's metadata as a line of JSON
  rules [PROFILE]      List the rules
  explain RULE         Show what a rule asks, its source, and how to mend a file
  init [FILES...]      Write a first policy, and draft a convention from good files
  serve [s3://BUCKET]  Watch a folder or a bucket, write sidecars, send webhooks, and serve the page
  sweep TARGET         Check again what is stale in a folder or an s3:// prefix
  report TARGET        Tell the state of an archive: totals, each fault once, or a row a file
  baseline TARGET      Accept the faults that an archive's files have now
  replay TARGET        Send again the webhooks that were given up

Run \`headgate COMMAND --help\` for its options.`;

const DEPTH = `  --depth DEPTH     header, deep (all the data), or auto: deep up to 16 MiB (default)`;
const POLICY = `  --policy FILE     The policy (default: ./headgate.yml, if there is one)`;
const ROOT = `  --root FOLDER     The archive's root (default: the outermost folder with a .headgate/ of this user's)`;
const PLACE = `  --prefix PATH     Apply the policy as if the files lay under this folder of the archive`;
const PREFIX = `  --prefix TEXT     Only the files whose key starts with this`;
const PAYS = `  --requester-pays  Agree to pay for the requests to a Requester Pays bucket`;
const VERBOSE = `  --verbose         Show the stack of an internal error`;
const PROFILE = `  --profile ID      Require a profile, even if the file does not claim it. Repeatable`;

export const HELP: ReadonlyMap<string, string> = new Map([
  [
    "check",
    `Usage: headgate check [options] TARGET...

A target is a file, a folder, an s3:// object or prefix, or an http(s):// URL. No sidecar is written.

  --format FORMAT   text (default), jsonl (one verdict a line), html (one page), or junit
  --by WHAT         file, or rule: each fault once, with its files (default: file; for html on many files, rule)
  --quiet           Leave out notes and passing files
${PROFILE}
${DEPTH}
${POLICY}
${PLACE}
  --dataset         Judge the files of each folder as a whole too, even where no policy asks for that
  --strict          Warnings fail too
  --require-files   Fail if there is no file, or none in a collection of the policy
${PAYS}
${VERBOSE}

Exits 0 for pass or warn, 1 if a file fails, else 3 if one could not be checked, and 2 for a usage error.`,
  ],
  [
    "describe",
    `Usage: headgate describe [options] TARGET...

Prints one line of JSON for each file. If no header can be read, the line holds "error", and the exit code is 3.

${PROFILE}
${DEPTH}
${POLICY}
${PLACE}
${PAYS}
${VERBOSE}`,
  ],
  ["rules", `Usage: headgate rules [options] [PROFILE]\n\n  --format FORMAT   text (default) or jsonl\n${POLICY}`],
  ["explain", `Usage: headgate explain [options] RULE\n\nFor example: headgate explain fits.checksum\n\n${POLICY}`],
  [
    "init",
    `Usage: headgate init [options] [FILES...]

Writes a first policy, headgate.yml, in the working folder. Given good files, or folders of them, it also drafts a
convention that they all meet, as conventions/ID.yml. It overwrites nothing.

  --id ID           The convention's id (default: archive)`,
  ],
  [
    "serve",
    `Usage: headgate serve [options] [--dir FOLDER]
       headgate serve [options] s3://BUCKET[/PREFIX]

Checks each file that comes, writes its sidecars, sends webhooks, and serves the page and GET /healthz.

  --dir FOLDER      The folder that stands for the bucket (default: ./bucket)
  --port PORT       The page's port (default: 4680; 0 takes a free one)
  --host ADDRESS    The address to listen on (default: 127.0.0.1). The page has no login
  --max-upload MIB  The largest file that the page accepts, in MiB (default: 2048)
  --poll TIME       The rest between two listings, which find what no event told of (default: 1m)
  --read-only       Only show the verdicts that others write. Nothing is written or sent
${POLICY}
${ROOT}

For a bucket, AWS_ENDPOINT_URL names the store, such as MinIO or Ceph. With HEADGATE_EVENTS_TOKEN, POST /events takes
the store's notifications, which must have that value as their bearer token or password.

  --events-only     Serve nothing but /events and /healthz
  --tag-status      Tag each object with its status, as headgate-status
${PAYS}`,
  ],
  [
    "sweep",
    `Usage: headgate sweep [options] TARGET

Checks the files of a folder or an s3:// prefix whose verdict is missing or stale, writes their sidecars, and sends
webhooks. The last line is JSON: {listed, checked, changed, pass, warn, fail, unchecked} of this sweep, and
"archive" with the statuses of all the files.

  --dry-run         Print what would change, by rule, and write and send nothing
  --all             Check every file, stale or not
${DEPTH}
${POLICY}
${ROOT}
  --inventory URI   Take the listing from an S3 Inventory in CSV: its manifest.json, or its prefix
  --tag-status      Tag each object with its status, as headgate-status
${PAYS}
${VERBOSE}

Exits 0 once the sweep is complete, whatever the verdicts; 3 if something could not be listed or written;
and 2 for a usage error.`,
  ],
  [
    "report",
    `Usage: headgate report [options] TARGET

Tells the state of a folder or an s3:// prefix, from its index and its sidecars. It reads no data file, and writes
nothing. TARGET may also be a file that \`check --format jsonl\` wrote, or - for standard input.

  --format FORMAT   text (default) or html: totals, and each fault once
                    jsonl or csv: one row a file
                    stac: one STAC Item a line, for each file that has a time
                    junit: one test case a file
${PREFIX}
  --collection GLOB Only the files of this collection of the policy. Repeatable
  --status STATUS   Only those that pass, warn, fail or are unchecked. Repeatable
  --rule RULE       Only those with an error or a warning of this rule; * stands for any text. Repeatable
${POLICY}
${ROOT}
${PAYS}
${VERBOSE}

Exits 0 whatever the verdicts; 3 if something could not be listed or read; and 2 for a usage error.`,
  ],
  [
    "baseline",
    `Usage: headgate baseline [options] TARGET --reason TEXT
       headgate baseline [options] TARGET --list
       headgate baseline [options] TARGET --revoke

Accepts the errors and warnings that the files of a folder or an s3:// prefix have now. Each stays in its verdict as a
note. Other bytes, and new faults, count in full.

  --reason TEXT     Why. It is kept in the verdicts
  --until DATE      The last day on which it holds, in UTC, or an instant such as 2027-06-30T12:00Z
  --notify          Announce the statuses that change. A revocation always does
  --list            Show what is accepted
  --revoke          Take it back
  --rule RULE       Only this rule; * stands for any text. Repeatable
${PREFIX}
${POLICY}
${ROOT}
  --tag-status      Renew each object's headgate-status tag
${PAYS}
${VERBOSE}

Exits 0 once it is complete; 3 if something could not be read or written; and 2 for a usage error.`,
  ],
  [
    "replay",
    `Usage: headgate replay [options] TARGET

Sends again the webhooks that \`serve\` or \`sweep\` gave up on, in a folder or an s3:// bucket.

${POLICY}
${ROOT}
${PAYS}`,
  ],
]);
