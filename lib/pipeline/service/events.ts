/** Where the service learns of changes from. An event only says where to look, and the service's listings find what none told of. */
export interface EventSource {
  /** Once it resolves, changes are being followed. */
  start(listener: EventListener): Promise<void>;
  /** Has `settled` called for a key, once its file is at rest. */
  touch(key: string): void;
  /** Whether `settled` is still to be called for a key. */
  isPending(key: string): boolean;
  /** Whether a file that a listing showed may still be growing. If so, `settled` will tell when it has stopped. */
  takesOver(key: string): Promise<boolean>;
  close(): void;
}

/** What an event says that a sidecar has become. */
export interface SidecarChange {
  readonly which: "verdict" | "metadata";
  /** Undefined if it was removed. */
  readonly etag: string | undefined;
}

export interface EventListener {
  /** A file has come and stopped changing, or has gone. */
  settled(key: string): void;
  /** A sidecar of this file was written or removed, by any process. With `change`, one that is known already costs no request. */
  sidecarChanged(key: string, change?: SidecarChange): void;
  /** The files in this folder may have gone or changed, without events of their own. Each folder further in has its own call. */
  folderChanged(folder: string): void;
}
