import { join, resolve } from "node:path";
import { written } from "./files.ts";
import { GOOD } from "./from-tests.js";
import { against, atMost, check, medians, observed, type Row, type Setting, seconds } from "./measure.ts";

/** The CMIP6 convention, which lies beside the corpus, against a policy that is the same but for it. */
export async function* conventions({ work, corpus }: Setting): AsyncGenerator<Row> {
  const source = resolve(corpus, "../cmip6");
  const policy = (name: string, conventions: string[], require: string[]) =>
    written(join(work, name), [
      Buffer.from(JSON.stringify({ version: 1, conventions, collections: [{ match: "CMIP6/**", require }] })),
    ]);
  const [own, plain] = [policy("own.yml", [join(source, "cmip6.yml")], ["cmip6"]), policy("plain.yml", [], [])];
  const under = (path: string, target: string) => check("auto", "--policy", path, target);

  const archive = join(source, "archive");
  await observed(under(own, archive));
  yield against(
    "50 real CMIP6 files under their convention, against the same without it",
    under(own, archive),
    under(plain, archive),
    1.1,
    11,
  );
  const file = written(join(work, "a.fits"), [GOOD]);
  const [loaded, bare] = await medians([under(own, file), under(plain, file)], 21);
  yield atMost(
    "What that convention and its 2.4 MB of tables add to a start",
    (loaded - bare) * 1000,
    100,
    " ms",
    `${seconds(loaded)} against ${seconds(bare)}`,
  );
}
