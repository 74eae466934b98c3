/** What every client of the AWS SDK needs beyond the usual environment. */
export function clientSettings(): { region?: string } {
  const { AWS_REGION, AWS_DEFAULT_REGION, AWS_PROFILE } = process.env;
  // The notice is about the SDK's future, which is this project's concern and not its users'.
  process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= "true";
  const region = AWS_REGION || AWS_DEFAULT_REGION || (AWS_PROFILE ? undefined : "us-east-1");
  return region ? { region } : {};
}
