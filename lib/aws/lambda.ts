import { InvokeCommand, LambdaClient } from "@aws-sdk/client-lambda";
import { clientSettings } from "./settings.ts";

const client = new LambdaClient(clientSettings());

/** Lambda queues the event, runs it when there is room, and sends a record to the failures queue if it fails or expires. */
export async function invokeAsync(functionName: string, event: object): Promise<void> {
  await client.send(
    new InvokeCommand({ FunctionName: functionName, InvocationType: "Event", Payload: JSON.stringify(event) }),
  );
}
