// The plugin of osls behind `npm run deploy`. It is a plugin so that a bare `osls deploy` is guarded too.
import { spawnSync } from "node:child_process";
import { messageOf, UsageError } from "../../lib/util/errors.ts";
import { Account } from "./account.ts";
import { readBundles } from "./bundled.ts";
import { assertOptionsArrived, inventoryOf, shareOf } from "./params.ts";
import {
  assertRegion,
  type Declared,
  type Deployment,
  LEAST_CONCURRENCY,
  type Options,
  type Plan,
  paramsOf,
  planDeployment,
  planStage,
} from "./plan.ts";
import { stageFile, writeStage } from "./stage-file.ts";
import { NO_POLICY } from "./template.ts";

/** As much of osls as is used here. */
interface Osls {
  readonly classes: { Error: new (message: string, code: string) => Error };
  readonly config: { region?: string | undefined };
  readonly configurationInput: { params: Declared };
  readonly processedInput: { commands: string[]; isHelpRequest?: boolean };
  getProvider(name: "aws"): {
    getStage(): string;
    getRegion(): string;
    getAwsSdkV3Config(): Promise<object>;
    naming: { getStackName(): string };
  };
}

type Log = Record<"notice" | "warning", (message: string) => void>;

export class StagePlugin {
  readonly commands = {
    deploy: {
      options: {
        remember: { type: "boolean", usage: "Bundle the functions, and keep the settings in stages/STAGE.json" },
        policy: { type: "string", usage: "The policy to bundle" },
        "move-bucket": { type: "boolean", usage: "Allow the stage to leave its bucket" },
      },
    },
  };
  readonly hooks = { initialize: () => this.#inPlainWords(() => this.#prepare()) };
  readonly configurationVariablesSources = {
    stage: {
      resolve: async ({ address, params: [most] = [] }: { address: string; params?: unknown[] }) => ({
        value: this.#variable(address, Number(most)),
      }),
    },
  };

  #plan!: Plan;
  #deployment: Deployment | undefined;
  #account: Account | undefined;

  constructor(
    private readonly osls: Osls,
    private readonly options: Options,
    private readonly tools: { log: Log },
  ) {}

  /** osls calls it before it resolves the variables, and before it has refused unknown options. So it changes nothing on AWS. */
  asyncInit(): Promise<void> {
    return this.#inPlainWords(async () => {
      const { osls, options } = this;
      if (osls.processedInput.isHelpRequest) return;
      assertOptionsArrived("deploy");
      if (options.remember && !options.stage) throw new UsageError("Name the stage: npm run deploy -- --stage prod");
      if (options.remember && options.package)
        throw new UsageError("npm run deploy makes its own package. To deploy another, use npx osls deploy --package.");
      const aws = osls.getProvider("aws");
      this.#plan = planStage(aws.getStage(), options, osls.configurationInput.params);
      osls.config.region = this.#plan.region;
      if (osls.processedInput.commands.join(" ") !== "deploy") return;
      assertRegion(this.#plan, options);
      this.#account = new Account(await aws.getAwsSdkV3Config());
      const target = { account: this.#account, stack: aws.naming.getStackName(), region: aws.getRegion() };
      this.#deployment = await planDeployment(this.#plan, options, target).catch((error: unknown) => {
        if (error instanceof UsageError) throw error;
        throw new UsageError(
          `The stack ${target.stack} in ${target.region} could not be read, so nothing was deployed: ${messageOf(error)}`,
        );
      });
      this.#plan = this.#deployment;
      // The variables tell of the bundles, so these come first.
      if (options.remember) this.#bundle();
      else if (!options.package) this.#assertBundled();
    });
  }

  async #prepare(): Promise<void> {
    if (!this.#deployment) return;
    const { name, chosen, defaults, warnings, mustDeleteStack } = this.#deployment;
    const [aws, { log }] = [this.osls.getProvider("aws"), this.tools];
    for (const warning of warnings) log.warning(warning);
    // It is written first, so that a deployment that fails can be tried again as it was.
    if (this.options.remember) {
      const params = Object.fromEntries(Object.entries(chosen).filter(([key, value]) => value !== defaults[key]));
      writeStage(name, { region: aws.getRegion(), policy: readBundles()?.policy, params });
      log.notice(`The settings are in ${stageFile(name)}. Commit it, and next time give only --stage ${name}.`);
    }
    if (!mustDeleteStack) return;
    log.notice("Deleting the empty stack that a failed first deployment left.");
    await this.#account?.deleteStack(aws.naming.getStackName());
  }

  #bundle(): void {
    const { policy } = this.#plan;
    const args = ["--import", "tsx", "scripts/package.ts", "--bundles-only", "--stage", this.#plan.name];
    const { status } = spawnSync(process.execPath, [...args, ...(policy ? ["--policy", policy] : [])], {
      stdio: "inherit",
    });
    if (status !== 0)
      throw new UsageError(
        `The functions could not be bundled, so nothing was deployed.${policy ? ` The stage's policy is ${policy}; --policy names another.` : ""}`,
      );
  }

  #assertBundled(): void {
    const [{ name, saved, policy }, bundles] = [this.#plan, readBundles()];
    const advice = `Use npm run deploy -- --stage ${name}, which bundles them.`;
    if (!bundles) throw new UsageError(`The functions are not bundled. ${advice}`);
    // Without a file, bundling another policy is the way to change it.
    const isLost = saved || this.options.policy ? bundles.policy !== policy : !bundles.policy;
    if (policy && isLost)
      throw new UsageError(
        `The stage's policy is ${policy}, but the functions were bundled with ${bundles.policy ?? "none"}. ${advice}`,
      );
  }

  #variable(name: string, most: number): string | number | undefined {
    const params = paramsOf(this.#plan);
    if (name === "share")
      return shareOf(most, this.#deployment?.concurrency ?? (Number(params.concurrency) || LEAST_CONCURRENCY));
    if (name === "policy") return readBundles()?.policy ?? NO_POLICY;
    const { bucket, prefix } = inventoryOf(params);
    // The statement that names them is left out where there is no inventory, but it must still be well formed.
    return { ...params, inventoryBucket: bucket || "none", inventoryPrefix: prefix }[name];
  }

  /** osls prints a stack for any error but its own. */
  async #inPlainWords(work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      throw error instanceof UsageError ? new this.osls.classes.Error(error.message, "HEADGATE_STAGE") : error;
    }
  }
}
