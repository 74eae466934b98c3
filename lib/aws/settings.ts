import { loadConfig, NODE_REGION_CONFIG_FILE_OPTIONS, NODE_REGION_CONFIG_OPTIONS } from "@smithy/core/config";
import { httpAgent, httpsAgent } from "../bytes/connections.ts";

/** Three attempts of a small call fit in the shortest function's minute. */
const SILENCE_MS = 10_000;

/** The SDK's own order, with the variable that the AWS command line also reads. It would end by asking EC2's metadata service. */
function usualRegion(): () => Promise<string> {
  return loadConfig(
    {
      ...NODE_REGION_CONFIG_OPTIONS,
      environmentVariableSelector: (env) => env.AWS_REGION || env.AWS_DEFAULT_REGION || undefined,
      default: "us-east-1",
    },
    NODE_REGION_CONFIG_FILE_OPTIONS,
  );
}

/** What every client of the AWS SDK needs beyond the usual environment. By itself it would wait for an answer for ever. */
export function clientSettings(silenceMs = SILENCE_MS) {
  // The notice is about the SDK's future, which is this project's concern and not its users'.
  process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= "true";
  return {
    region: usualRegion(),
    requestHandler: { connectionTimeout: 5000, socketTimeout: silenceMs, httpAgent, httpsAgent },
  };
}
