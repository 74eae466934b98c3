// The files that `headgate init` writes.
import { Document, visit } from "yaml";
import { plural } from "../../util/words.ts";
import type { ConventionDocument } from "../conventions/schema.ts";

export function policyText(convention?: { id: string; path: string }): string {
  return `# What each collection of the archive must meet, and who is told. The package's schemas/policy.json serves an editor.
version: 1
ignore: ["**/*.md5", "**/README*"]
${convention ? `conventions: [${convention.path}]` : "# conventions: [conventions/archive.yml]   # `headgate init FILES...` drafts one"}
collections:
  - match: "**"
    ${convention ? `require: [${convention.id}]` : "# require: [cf]                        # profiles that run even if a file does not claim them"}
    # rules: { fits.checksum: warning }    # \`headgate rules\` lists them
    # notify:
    #   - { url: https://example.org/hooks/headgate, secret: env:WEBHOOK_SECRET }
`;
}

export function conventionText(draft: ConventionDocument, files: number): string {
  const document = new Document(draft);
  document.commentBefore = ` Drafted from ${plural(files, "file")}: it asks for what they all have. Take out what they share only by chance,\n and turn equals into oneOf where other values are right too. The package's schemas/convention.json serves an editor.`;
  visit(document, {
    Seq(_, list) {
      list.flow = list.items.length <= 6;
    },
    Scalar(key, scalar) {
      if (key !== "key" && /[{*\\]/.test(String(scalar.value))) scalar.type = "QUOTE_SINGLE";
    },
  });
  return document.toString({ lineWidth: 0, flowCollectionPadding: false });
}
