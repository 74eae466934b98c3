import { CheckError } from "../bytes/errors.ts";
import type { Transport } from "../bytes/transport.ts";
import type { Subject } from "../engine/inspect.ts";

export interface Target extends Subject {
  /** What to call it in a report. */
  readonly label: string;
  /** The whole path, of a local file. */
  readonly path?: string;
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
