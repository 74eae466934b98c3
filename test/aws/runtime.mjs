// Stands in for Lambda's runtime: loads one function's package, and handles the events that its parent sends.
import { pathToFileURL } from "node:url";

/** By how many milliseconds the parent has put the clock forward. */
let ahead = 0;
const now = (
  (real) => () =>
    real() + ahead
)(Date.now);
globalThis.Date = new Proxy(Object.assign(Date, { now }), {
  construct: (target, args, kind) => Reflect.construct(target, args.length > 0 ? args : [now()], kind),
});

const { handler } = await import(pathToFileURL(process.argv[2]).href);

process.on("message", async ({ id, event, seconds, elapsed }) => {
  ahead = elapsed;
  const deadline = Date.now() + seconds * 1000;
  const context = {
    awsRequestId: String(id),
    functionName: process.env.AWS_LAMBDA_FUNCTION_NAME,
    getRemainingTimeInMillis: () => deadline - Date.now(),
  };
  try {
    process.send({ id, result: await handler(event, context) });
  } catch (error) {
    process.send({ id, error: { errorType: error.name, errorMessage: error.message } });
  }
});
process.on("disconnect", () => process.exit());
process.send({ version: process.version });
