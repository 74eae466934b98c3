// Takes uploads, and tells the cards of a batch what has become of them.
import { bodyLimit } from "hono/body-limit";
import { z } from "zod";
import { MiB } from "../../bytes/source.ts";
import type { LiveArchive } from "../../pipeline/service/live-archive.ts";
import { tallyOf } from "../../report/phrases.ts";
import { messageOf } from "../../util/errors.ts";
import { MOST_OUTCOMES, type Outcome } from "../outcome.ts";
import { Refusal } from "../refusal.ts";
import type { Site } from "../site.ts";
import { type App, keyOf, mayLookAt, within } from "./context.tsx";

const askedSchema = z.array(z.object({ key: z.string(), stamp: z.string().optional() })).max(MOST_OUTCOMES);

export function uploadRoutes(app: App, service: LiveArchive, { uploads }: Site): void {
  const { store, policy } = service.pipeline;

  app.put("/api/files", async (c) => {
    if (!uploads) throw new Refusal(403, "This page is read-only. Upload the file to the archive itself.");
    const key = keyOf(service, c);
    // The request must outlive a refusal in mid-stream, or the refusal could not be sent.
    const body = c.env.incoming.iterator({ destroyOnReturn: false });
    await uploads.receive({
      key,
      body,
      length: Number(c.req.header("content-length")),
      overwrite: c.req.query("overwrite") === "true",
    });
    const file = await store.head(key);
    return c.json({ key, etag: file?.etag, ignored: policy.ignores(key) }, 201);
  });

  const refuse = (): never => {
    throw new Refusal(400, `The body must be a JSON list of at most ${MOST_OUTCOMES} objects, each with a key.`);
  };
  app.post("/api/outcomes", bodyLimit({ maxSize: 4 * MiB, onError: refuse }), async (c) => {
    const asked = askedSchema.safeParse(await c.req.json().catch(refuse)).data ?? refuse();
    const outcomes: Outcome[] = [];
    for (const { key, stamp } of asked) {
      const whole = within(service, key);
      if (stamp === undefined || stamp !== service.list.stampOf(whole))
        outcomes.push({ key, ...(await outcomeOf(service, whole)) });
    }
    return c.json(outcomes);
  });
}

async function outcomeOf(service: LiveArchive, key: string): Promise<Omit<Outcome, "key">> {
  const { store, policy } = service.pipeline;
  if (!mayLookAt(service, key)) return { status: "gone" };
  // One file whose sidecars cannot be read must not keep the other cards from their verdicts.
  try {
    const sidecars = await service.sidecarsOf(key);
    if (!sidecars) return { status: (await store.head(key)) ? (policy.ignores(key) ? "ignored" : "checking") : "gone" };
    const { verdict, row } = sidecars;
    const fault = verdict.findings.find(({ severity }) => severity !== "info");
    const { message } = (verdict.status === "unchecked" ? verdict.reason : undefined) ?? fault ?? {};
    return { status: verdict.status, stamp: row.stamps.verdict, message, tally: tallyOf(verdict) };
  } catch (error) {
    return { status: "unchecked", message: `Its verdict could not be read: ${messageOf(error)}` };
  }
}
