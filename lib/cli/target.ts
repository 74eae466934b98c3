import { CheckError } from "../bytes/errors.ts";
import type { Transport } from "../bytes/transport.ts";
import type { Subject } from "../engine/inspect.ts";
import type { Policy } from "../policy/policy.ts";

export interface Target extends Subject {
  /** What to call it in a report. */
  readonly label: string;
  /** The whole path, of a local file. */
  readonly path?: string;
  /** Its path from the folder or the prefix that was named, if one was. */
  readonly inTarget?: string | undefined;
  /** It gets no verdict. Such a file is listed only for a data set, whose manifest may name it. */
  readonly isIgnored?: boolean;
}

/** What decides the key that the policy sees for a file that is not in the archive yet. */
export interface Placing {
  readonly policy: Policy;
  readonly policyPath?: string | undefined;
  /** The folder of the archive that the files are meant for. */
  readonly prefix?: string | undefined;
  /** Whether files that the policy ignores are listed too. */
  readonly listsIgnored?: boolean;
  readonly requesterPays?: boolean | undefined;
}

/** A target that stands for what could not be listed, so that it gets its line and does not pass in silence. */
export function unlisted(label: string, error: CheckError, uri = label): Target {
  const transport: Transport = {
    uri,
    get: () => Promise.reject(new CheckError(error.code, error.message)),
    beside: () => transport,
  };
  return { label, key: "", connect: () => transport };
}
