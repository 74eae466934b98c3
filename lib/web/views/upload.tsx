import { byteSize } from "../../util/words.ts";

export interface Target {
  /** The folder that is served. */
  readonly prefix: string;
  /** In bytes. */
  readonly largest: number;
  /** The file that is to be replaced. */
  readonly key?: string;
}

/** The place to drop files, and that for their cards, which the page's script fills. */
export function UploadArea({ target: { prefix, largest, key } }: { target: Target }) {
  return (
    <>
      <label class={key ? "drop slim" : "drop"} id="drop" data-key={key} data-prefix={prefix} data-largest={largest}>
        <b>{key ? "Drop the corrected file here" : "Drop files here"}</b>, or choose {key ? "it" : "them"}.
        <input class="unseen" id="chooser" type="file" multiple />
        <span class="faint">
          {key ? " It replaces this one." : ` They are added to the archive, up to ${byteSize(largest)} each.`}
        </span>
      </label>
      <noscript>
        <p class="faint">Uploading needs JavaScript. Without it, copy files into the archive.</p>
      </noscript>
      {!key && (
        <div class="fields">
          <label>
            Into the folder (optional)
            <input id="folder" placeholder="mission/2026" autocapitalize="none" spellcheck={false} />
          </label>
        </div>
      )}
      <section id="batch" data-key={key} aria-label="Your uploads">
        <div class="actions">
          <b id="summary" role="status" tabindex={-1} />
          {Object.entries({ "replace-all": "Replace all", "retry-all": "Try all again", clear: "Clear the list" }).map(
            ([id, text]) => (
              <button type="button" id={id} hidden>
                {text}
              </button>
            ),
          )}
        </div>
        <ul id="uploads" />
      </section>
    </>
  );
}
