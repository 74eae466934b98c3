// What IAM is asked about a request, as the Service Authorization Reference and the S3 API Reference have it.
import { ACCOUNT, queueArn } from "./template.ts";

/** `caller` is the access key, which is a function's name. `needs` are the pairs of an action and a resource. */
export function callOf(request) {
  const [, caller, service] = /Credential=([^/]+)\/\d+\/[^/]+\/(\w+)\//.exec(request.headers.authorization);
  return { caller, service, ...SERVICES[service](request) };
}

const operationOf = ({ headers }) => headers["x-amz-target"].split(".")[1];

const SERVICES = {
  s3({ method, url, headers, body }) {
    const [target, search] = url.split("?");
    const [path, query] = [decodeURIComponent(target.slice(1)), new URLSearchParams(search)];
    const [bucket] = path.split("/");
    if (query.has("list-type")) return { operation: "LIST", needs: [["s3:ListBucket", `arn:aws:s3:::${bucket}`]] };
    const key = path.slice(bucket.length + 1);
    const verb = { GET: "Get", HEAD: "Get", PUT: "Put", DELETE: "Delete" }[method];
    const others = [...query.keys()].filter((name) => !["x-id", "versionId", "tagging"].includes(name));
    if (!verb || !key || others.length > 0) throw new Error(`Which action is ${method} ${url}?`);
    const action = `s3:${verb}Object${query.has("versionId") ? "Version" : ""}${query.has("tagging") ? "Tagging" : ""}`;
    const tagKeys = query.has("tagging") ? body.toString().match(/(?<=<Key>)[^<]+/g) : null;
    const needs = [[action, `arn:aws:s3:::${path}`, tagKeys ? { "s3:RequestObjectTagKeys": tagKeys } : {}]];
    if (method === "PUT" && headers["if-match"]) needs.push(["s3:GetObject", `arn:aws:s3:::${path}`]);
    // Without this, a key that is absent is answered with 403.
    if (verb === "Get") needs.push(["s3:ListBucket", `arn:aws:s3:::${bucket}`]);
    return { operation: query.has("tagging") ? `${method} tags` : method, key, needs };
  },
  sqs(request) {
    const [operation, queue] = [operationOf(request), JSON.parse(request.body).QueueUrl.split("/").at(-1)];
    return { operation, queue, needs: [[`sqs:${operation.replace(/Batch$/, "")}`, queueArn(queue)]] };
  },
  ssm(request) {
    const operation = operationOf(request);
    const arn = `arn:aws:ssm:us-east-1:${ACCOUNT}:parameter${JSON.parse(request.body).Name}`;
    return { operation, needs: [[`ssm:${operation}`, arn]] };
  },
  lambda({ url }) {
    const [, target] = /\/functions\/([^/]+)\/invocations$/.exec(url);
    const arn = `arn:aws:lambda:us-east-1:${ACCOUNT}:function:${target}`;
    return { operation: "Invoke", target, needs: [["lambda:InvokeFunction", arn]] };
  },
};
