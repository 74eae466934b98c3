// What a deployment asks of the AWS account before it changes anything.
import {
  CloudFormationClient,
  DeleteStackCommand,
  DescribeStacksCommand,
  GetTemplateCommand,
  waitUntilStackDeleteComplete,
} from "@aws-sdk/client-cloudformation";
import { IAMClient, ListRolesCommand } from "@aws-sdk/client-iam";
import { GetAccountSettingsCommand, LambdaClient } from "@aws-sdk/client-lambda";
import { GetBucketNotificationConfigurationCommand, HeadBucketCommand, S3Client } from "@aws-sdk/client-s3";
import { statusOf } from "../../lib/aws/clients.ts";
import { clientSettings } from "../../lib/aws/settings.ts";
import { messageOf } from "../../lib/util/errors.ts";
import { type Deployed, deployedBy } from "./template.ts";

interface LiveStack {
  readonly status: string;
  /** Undefined until a deployment has succeeded: osls first makes a stack that holds only its own bucket. */
  readonly deployed: Deployed | undefined;
}

export class Account {
  readonly #config: object;
  readonly #stacks: CloudFormationClient;

  /** `config` is that of osls's own clients, with its region and credentials. */
  constructor(config: object) {
    this.#config = { ...clientSettings(), ...config };
    this.#stacks = new CloudFormationClient(this.#config);
  }

  async stack(StackName: string): Promise<LiveStack | undefined> {
    const { Stacks: [stack] = [] } = await this.#stacks
      .send(new DescribeStacksCommand({ StackName }))
      .catch((error: unknown) => {
        if (!/does not exist/.test(messageOf(error))) throw error;
        return { Stacks: [] };
      });
    if (!stack) return undefined;
    const { StackStatus: status = "", Parameters = [], Outputs = [] } = stack;
    if (status === "ROLLBACK_COMPLETE" || status === "REVIEW_IN_PROGRESS") return { status, deployed: undefined };
    const { TemplateBody = "{}" } = await this.#stacks.send(new GetTemplateCommand({ StackName }));
    const values = Object.fromEntries(
      Parameters.map(({ ParameterKey, ParameterValue }) => [ParameterKey, ParameterValue]),
    );
    const made = Outputs.find(({ OutputKey }) => OutputKey === "NewBucket")?.OutputValue;
    return { status, deployed: deployedBy(JSON.parse(TemplateBody), values, made) };
  }

  async deleteStack(StackName: string): Promise<void> {
    await this.#stacks.send(new DeleteStackCommand({ StackName }));
    await waitUntilStackDeleteComplete({ client: this.#stacks, minDelay: 2, maxWaitTime: 600 }, { StackName });
  }

  /** Roles belong to no region, so they show a stage wherever it is. False if they may not be listed. */
  hasRolesOf(stage: string): Promise<boolean> {
    const PathPrefix = `/headgate/${stage}/`;
    return new IAMClient(this.#config).send(new ListRolesCommand({ PathPrefix })).then(
      ({ Roles = [] }) => Roles.some(({ Path }) => Path === PathPrefix),
      () => false,
    );
  }

  /** Undefined if it may not be read. */
  concurrency(): Promise<number | undefined> {
    return new LambdaClient({ ...this.#config, maxAttempts: 2 }).send(new GetAccountSettingsCommand({})).then(
      ({ AccountLimit }) => AccountLimit?.UnreservedConcurrentExecutions,
      () => undefined,
    );
  }

  async bucket(Bucket: string): Promise<"here" | "elsewhere" | "absent" | "unknown"> {
    try {
      await this.#s3().send(new HeadBucketCommand({ Bucket }));
      return "here";
    } catch (error) {
      return statusOf(error) === 404 ? "absent" : statusOf(error) === 301 ? "elsewhere" : "unknown";
    }
  }

  /** Undefined if that may not be read. */
  sendsEvents(Bucket: string): Promise<boolean | undefined> {
    return this.#s3()
      .send(new GetBucketNotificationConfigurationCommand({ Bucket }))
      .then(
        ({ EventBridgeConfiguration }) => EventBridgeConfiguration !== undefined,
        () => undefined,
      );
  }

  #s3(): S3Client {
    return new S3Client({ ...this.#config, followRegionRedirects: false });
  }
}
