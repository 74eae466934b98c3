// The parameters of the deployment. Their names and defaults are those under `params` in serverless.yml.
import { assertGeneralBucket } from "../../lib/aws/uri.ts";
import { UsageError } from "../../lib/util/errors.ts";
import { closest, nearest } from "../../lib/util/nearest.ts";
import { listed, quoted } from "../../lib/util/words.ts";

export type Params = Readonly<Record<string, string>>;

const FORMS: Readonly<Record<string, [RegExp, string]>> = {
  bucketName: [/^([a-z0-9][a-z0-9.-]{1,61}[a-z0-9])?$/, "a name of 3 to 63 small letters, digits, dots and hyphens"],
  existingBucket: [/^([\w.-]{3,255})?$/, "the bare name of a bucket, such as my-archive"],
  tagStatus: [/^(true|false)$/, "true or false"],
  secretsPath: [/^(\/[^/]+)+$/, "a path such as /headgate, with no slash at its end"],
  inventory: [/^(s3:\/\/[^/]+\/.+)?$/, "s3://BUCKET/PREFIX, or the s3:// address of a manifest.json"],
  kmsKeyArn: [
    /^(\*|arn:[^:]+:kms:.*:key\/.+)?$/,
    "the ARN of a key, not of an alias: arn:aws:kms:REGION:ACCOUNT:key/ID",
  ],
  operatorRoleArn: [/^(arn:[^:]+:iam::.+)?$/, "the ARN of a role, not of a session: arn:aws:iam::ACCOUNT:role/NAME"],
  schedule: [/^(cron|rate)\(.+\)$/, "an expression of EventBridge, such as cron(0 3 * * ? *)"],
  concurrency: [/^([1-9]\d{0,5})?$/, "a whole number from 1 up"],
};

/** The values of `--param`. */
export function parseParams(flags: readonly string[]): Params {
  return Object.fromEntries(
    flags.map((flag) => {
      const [, name, value = ""] = /^([^=]+)=(.*)$/s.exec(flag) ?? [];
      if (!name) throw new UsageError(`--param takes NAME=VALUE, not ${quoted(flag)}.`);
      return [name, value.trimEnd()];
    }),
  );
}

/** `where` says where they were given, such as "--param". */
export function checkParams(params: Params, known: readonly string[], where: string): Params {
  for (const [name, value] of Object.entries(params)) {
    if (!known.includes(name)) {
      const meant = nearest(name, known) ?? closest(name, known);
      const hint = meant ? ` Did you mean "${meant}"?` : "";
      throw new UsageError(`${where}: there is no parameter ${quoted(name)}.${hint} There are ${listed(known)}.`);
    }
    const [form, words] = FORMS[name] ?? [];
    if (form && !form.test(value)) throw new UsageError(`${where}: ${name} must be ${words}, not ${quoted(value)}.`);
  }
  for (const bucket of [params.bucketName, params.existingBucket]) assertGeneralBucket(bucket ?? "");
  return params;
}

/** Later ones count. Naming the bucket in one way forgets the other way. */
export function mergeParams(...layers: readonly Params[]): Params {
  const merged: Record<string, string> = {};
  for (const layer of layers) {
    if (layer.bucketName || layer.existingBucket) Object.assign(merged, { bucketName: "", existingBucket: "" });
    Object.assign(merged, layer);
  }
  return merged;
}

/** What the sweep must be able to read. A manifest is CONFIGURATION/TIME/manifest.json, and its parts are in CONFIGURATION/data/. */
export function inventoryOf({ inventory = "" }: Params): { bucket: string; prefix: string } {
  const [, bucket = "", key = ""] = /^s3:\/\/([^/]+)\/(.*)$/.exec(inventory) ?? [];
  const prefix = key.endsWith("manifest.json") ? key.replace(/([^/]*\/)?[^/]*$/, "") : key.replace(/([^/])$/, "$1/");
  return { bucket, prefix };
}

/** How many instances a background function gets, of the `most` that it has from 100 concurrent executions up. SQS wants 2. */
export function shareOf(most: number, concurrency: number): number {
  return Math.max(2, Math.min(most, Math.floor((most * concurrency) / 100)));
}

/** Without `--` before them, npm keeps options for itself and says nothing. */
export function assertOptionsArrived(script: string): void {
  if (process.env.npm_lifecycle_event !== script) return;
  const kept = ["stage", "region", "param", "policy"].find((name) => process.env[`npm_config_${name}`]);
  if (kept) throw new UsageError(`npm took --${kept} for itself. Put -- first: npm run ${script} -- --${kept} …`);
}
