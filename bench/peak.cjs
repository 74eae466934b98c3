// Loaded into a measured process, to tell its peak memory in KiB at its end. On Linux, maxRSS would count the parent's too.
const { existsSync, readFileSync } = require("node:fs");

const STATUS = "/proc/self/status";
const peak = () =>
  existsSync(STATUS) ? /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, "utf8"))[1] : process.resourceUsage().maxRSS;

if (require("node:worker_threads").isMainThread) process.on("exit", () => process.stderr.write(`\npeak ${peak()}\n`));
