import type { ProfileInfo } from "../../formats/catalogue.ts";
import type { ListedFile } from "../../pipeline/service/file-list.ts";
import { Badge, Fact, withCode } from "../../report/html/verdict.tsx";
import { plural, printable } from "../../util/words.ts";
import { matcherOf } from "../filter.ts";
import type { ListedSet } from "../sets.ts";
import { filesUrl } from "../urls.ts";
import { WorstSets } from "./datasets.tsx";
import { FileTable } from "./files.tsx";

const FILES_SHOWN = 10;
const KINDS = {
  fault: "with an error or a warning",
  accepted: "in which it is accepted",
  "": "with any finding, notes included",
};

interface Props {
  id: string;
  /** Undefined for a rule that only older verdicts know. */
  profile: ProfileInfo | undefined;
  /** Those with any finding of the rule. */
  files: readonly ListedFile[];
  sets: readonly ListedSet[];
}

export function RulePage({ id, profile, files, sets }: Props) {
  const rule = profile?.rules.find((each) => each.id === id);
  const counts = Object.entries(KINDS).map(([finding, text]) => {
    const filter = { rule: id, finding };
    return { filter, text, count: files.filter(matcherOf(filter)).length };
  });
  const mostOfOneKind = Math.max(...counts.map(({ filter, count }) => (filter.finding ? count : 0)));
  return (
    <div class="live">
      <h1>{printable(id)}</h1>
      {profile && rule && (
        <article class="card">
          <p>{withCode(rule.summary)}</p>
          <dl>
            <dt>Fix</dt>
            <dd>{withCode(rule.fix)}</dd>
            <Fact name="Source" text={rule.cites} />
            <Fact name="Profile" text={`${profile.id} (${profile.title})`} />
            <dt>Severity</dt>
            <dd>{rule.optIn ? "Off" : <Badge of={rule.severity} />} unless the policy gives it another</dd>
          </dl>
        </article>
      )}
      {files.length + sets.length === 0 && <p>Nothing in the archive has a finding of this rule.</p>}
      {files.length > 0 && (
        <>
          <h2>Files</h2>
          {counts.map(
            ({ filter, text, count }) =>
              count > (filter.finding ? 0 : mostOfOneKind) && (
                <p>
                  <a href={filesUrl(filter)}>{plural(count, "file")}</a> {text}
                </p>
              ),
          )}
          <h2>Last checked</h2>
          <FileTable files={files.slice(0, FILES_SHOWN)} />
        </>
      )}
      <WorstSets sets={sets} filter={{ rule: id }} />
    </div>
  );
}
