// Decides what a stage is deployed with. Options count before the stage's file, and without a file the live stack stands in for it.
import { existsSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { USUAL_POLICY } from "../../lib/local/policy-file.ts";
import { UsageError } from "../../lib/util/errors.ts";
import { didYouMean } from "../../lib/util/nearest.ts";
import type { Account } from "./account.ts";
import { assertSameBucket, assertUsableBucket, bucketParamOf } from "./guards.ts";
import { checkParams, mergeParams, type Params, parseParams } from "./params.ts";
import { asText, knownStages, readStage, type Stage, stageFile } from "./stage-file.ts";
import { deployedBy } from "./template.ts";

/** What a new account may have. */
export const LEAST_CONCURRENCY = 10;

export interface Options {
  readonly stage?: string | undefined;
  readonly region?: string | undefined;
  readonly param?: readonly string[] | undefined;
  readonly policy?: string | undefined;
  readonly package?: string | undefined;
  readonly remember?: boolean | undefined;
  readonly "move-bucket"?: boolean | undefined;
}

/** `params` in serverless.yml. */
export type Declared = Readonly<Record<string, object | undefined>>;

export interface Plan {
  readonly name: string;
  readonly saved: Stage | undefined;
  readonly region: string | undefined;
  readonly policy: string | undefined;
  readonly defaults: Params;
  /** What serverless.yml, the file and the options say for this stage. */
  readonly chosen: Params;
}

export interface Deployment extends Plan {
  readonly concurrency: number;
  /** CloudFormation cannot update a stack whose creation was rolled back. It holds nothing. */
  readonly mustDeleteStack: boolean;
  readonly warnings: readonly string[];
}

export function paramsOf({ defaults, chosen }: Plan): Params {
  return mergeParams(defaults, chosen);
}

/** It calls no service. */
export function planStage(name: string, options: Options, declared: Declared): Plan {
  const [defaults, ofStage] = [asText(declared.default ?? {}), asText(declared[name] ?? {})];
  const known = Object.keys(defaults);
  checkParams(defaults, known, "serverless.yml");
  const given = checkParams(parseParams(options.param ?? []), known, "--param");
  const saved = readStage(name, known);
  const chosen = mergeParams(checkParams(ofStage, known, "serverless.yml"), saved?.params ?? {}, given);
  const policy = options.policy === undefined ? saved?.policy : portable(options.policy);
  return { name, saved, region: options.region ?? saved?.region, policy, defaults, chosen };
}

/** A path inside the project is kept as one that holds in any clone. */
function portable(path: string): string {
  const inside = relative(".", path);
  return inside.startsWith("..") ? path : inside;
}

export function assertRegion({ name, saved, region }: Plan, options: Options): void {
  if (options.remember && !region)
    throw new UsageError(
      `There is no ${stageFile(name)}.${didYouMean(name, knownStages())} For a new stage, or one that was deployed from elsewhere, give its region: --region eu-west-1.`,
    );
  if (saved && saved.region !== region && !options["move-bucket"])
    throw new UsageError(
      `${stageFile(name)} puts this stage in ${saved.region}. A deployment to ${region} would make a second stack, on another bucket. Leave --region out, or add --move-bucket to go ahead.`,
    );
}

export async function planDeployment(
  offline: Plan,
  options: Options,
  { account, stack, region }: { account: Account; stack: string; region: string },
): Promise<Deployment> {
  const warnings: string[] = [];
  const { status, deployed } = (await account.stack(stack)) ?? {};
  let plan = offline;
  if (deployed && !plan.saved) {
    const kept = Object.entries(deployed.params).filter(([name]) => name in plan.defaults);
    const chosen = mergeParams(Object.fromEntries(kept), plan.chosen);
    plan = { ...plan, chosen, policy: plan.policy ?? deployed.policy ?? undefined };
    const taken = kept.filter(([name, value]) => chosen[name] === value && value !== paramsOf(offline)[name]);
    if (deployed.policy === undefined && options.remember && !plan.policy && !existsSync(USUAL_POLICY))
      throw new UsageError(
        `The stack ${stack} does not say which policy it has, and there is no ${USUAL_POLICY}, so its rules and webhooks would be dropped. Name its policy with --policy. If it has none, put "version: 1" in ${USUAL_POLICY}.`,
      );
    if (taken.length > 0 && !options.package)
      warnings.push(`Kept from the live stack: ${taken.map((pair) => pair.join("=")).join(", ")}.`);
  }
  if (!deployed && (await account.hasRolesOf(plan.name))) {
    const problem = `This account has the stage ${plan.name}, but not in ${region}.`;
    if (!plan.region) throw new UsageError(`${problem} Give its region with --region.`);
    warnings.push(`${problem} This makes a second stack.`);
  }

  const params = options.package ? packagedParams(options.package) : paramsOf(plan);
  if (deployed && !options["move-bucket"]) assertSameBucket(stack, deployed, params);
  if (!deployed || bucketParamOf(deployed.params) !== bucketParamOf(params))
    await assertUsableBucket(account, params, region);
  if (params.existingBucket && (await account.sendsEvents(params.existingBucket)) === false)
    warnings.push(
      `Uploads to ${params.existingBucket} are not checked until the nightly sweep. Turn on "Send notifications to Amazon EventBridge" in its properties.`,
    );

  const concurrency = Number(params.concurrency) || (await account.concurrency());
  if (!concurrency)
    warnings.push(
      `Lambda did not say how many functions this account may run at once, so the sweep is sized for ${LEAST_CONCURRENCY}. Allow lambda:GetAccountSettings, or give --param concurrency=NUMBER.`,
    );
  const mustDeleteStack = status === "ROLLBACK_COMPLETE";
  return { ...plan, concurrency: concurrency ?? LEAST_CONCURRENCY, mustDeleteStack, warnings };
}

/** `osls deploy --package` takes the template as it is. */
function packagedParams(folder: string): Params {
  const path = join(folder, "cloudformation-template-update-stack.json");
  const packaged = existsSync(path) ? deployedBy(JSON.parse(readFileSync(path, "utf8"))) : undefined;
  if (!packaged) throw new UsageError(`${folder} holds no package of headgate. Make one with npm run package.`);
  return packaged.params;
}
