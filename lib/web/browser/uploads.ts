import type { Verdict } from "../../engine/schemas.ts";
import { tallyOf } from "../../report/phrases.ts";
import { limiter, sleep } from "../../util/async.ts";
import { printable } from "../../util/words.ts";
import { type Chosen, droppedFiles } from "./dropped.ts";

const inTurn = limiter(3);
const POLL_MS = { first: 100, longest: 2000 };

interface Reply {
  readonly status: number;
  readonly body: { etag?: string; ignored?: boolean; error?: string } | null;
}

export function acceptUploads(): void {
  const [zone, chooser, folder] = [document.getElementById("drop"), input("chooser"), input("folder")];
  if (!zone) return;
  function take(files: readonly Chosen[]): void {
    for (const { name, file } of files) {
      const row = element("li", "card");
      document.getElementById("uploads")?.prepend(row);
      void upload(row, [...folder.value.trim().split("/").filter(Boolean), name].join("/"), file, false);
    }
  }
  chooser.addEventListener("change", () => {
    take([...(chooser.files ?? [])].map((file) => ({ name: file.name, file })));
    chooser.value = "";
  });
  // The whole page takes a drop, since one that missed the zone would make the browser leave the page.
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    document.addEventListener(type, (event) => {
      event.preventDefault();
      zone.classList.toggle("over", type === "dragover");
      if (type === "drop" && event.dataTransfer) void droppedFiles(event.dataTransfer).then(take);
    });
  }
}

async function upload(row: HTMLElement, key: string, file: File, overwrite: boolean): Promise<void> {
  const name = printable(key);
  function show(tone: string, word: string, title: string | Node, ...details: (string | Node)[]): void {
    row.className = `card ${tone}`;
    row.replaceChildren(
      element("p", "", element("span", `badge ${tone}`, word), " ", title),
      element("p", "", ...details),
    );
  }
  const { largest, limit } = input("chooser").dataset;
  if (file.size > Number(largest))
    return show(
      "unchecked",
      "refused",
      name,
      `The file is larger than this page's limit of ${limit}. Copy it into the folder instead.`,
    );

  const bar = Object.assign(element("progress", ""), { max: file.size || 1, value: 0, ariaLabel: `Upload of ${name}` });
  show("info", "uploading", name, bar);
  const query = new URLSearchParams({ key });
  const { status, body } = await inTurn(() => put(`/api/files?${query}&overwrite=${overwrite}`, file, bar));
  if (status === 409) {
    const replace = element("button", "", "Replace it");
    replace.addEventListener("click", () => upload(row, key, file, true));
    return show("warn", "not uploaded", name, `${body?.error} `, replace);
  }
  if (status !== 201) return show("unchecked", "refused", name, body?.error ?? "The upload was cut off. Try it again.");
  if (body?.ignored) return show("info", "uploaded", name, "The policy ignores this file, so it gets no verdict.");

  show("info", "checking", name);
  const verdict = await verdictOn(query, body?.etag);
  const link = Object.assign(element("a", "", name), { href: `/file?${query}` });
  const first = verdict.findings.find(({ severity }) => severity !== "info")?.message ?? verdict.reason?.message ?? "";
  show(verdict.status, verdict.status, link, first, " ", element("span", "faint", tallyOf(verdict)));
}

/** fetch cannot tell how far an upload has come. */
function put(url: string, file: File, bar: HTMLProgressElement): Promise<Reply> {
  return new Promise((done) => {
    const request = new XMLHttpRequest();
    request.responseType = "json";
    request.upload.addEventListener("progress", ({ loaded }) => bar.setAttribute("value", String(loaded)));
    request.addEventListener("loadend", () => done({ status: request.status, body: request.response }));
    request.open("PUT", url);
    request.send(file);
  });
}

async function verdictOn(query: URLSearchParams, etag: string | undefined): Promise<Verdict> {
  for (let wait = POLL_MS.first; ; wait = Math.min(POLL_MS.longest, wait * 1.5)) {
    await sleep(wait);
    const reply = await fetch(`/api/verdict?${query}`).catch(() => undefined);
    const verdict: Verdict | undefined = reply?.ok ? await reply.json() : undefined;
    if (verdict && verdict.object.etag === etag) return verdict;
  }
}

function input(id: string): HTMLInputElement {
  return document.getElementById(id) as HTMLInputElement;
}

/** Strings become text nodes, never markup. */
function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (string | Node)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}
