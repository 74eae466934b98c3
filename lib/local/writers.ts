import { lstatSync, readdirSync, readlinkSync } from "node:fs";

const OWNER_MAY_WRITE = 0o200;

/**
 * The files under `root` that a process has open for writing, which shows a stalled upload for what it is. Only Linux
 * tells, and only of the processes that this user may see. Elsewhere the answer is none.
 */
export function filesBeingWritten(root: string): Set<string> {
  const paths = new Set<string>();
  for (const pid of orNothing(() => readdirSync("/proc")) ?? []) {
    for (const descriptor of (/^\d/.test(pid) && orNothing(() => readdirSync(`/proc/${pid}/fd`))) || []) {
      const link = `/proc/${pid}/fd/${descriptor}`;
      const path = orNothing(() => readlinkSync(link));
      if (path?.startsWith(root) && orNothing(() => lstatSync(link).mode & OWNER_MAY_WRITE)) paths.add(path);
    }
  }
  return paths;
}

/** Processes and their files come and go while they are being listed. */
function orNothing<T>(act: () => T): T | undefined {
  try {
    return act();
  } catch {
    return undefined;
  }
}
