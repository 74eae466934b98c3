// Receives headgate's webhooks. It needs `npm install standardwebhooks`, and the secret in WEBHOOK_SECRET.
import { createServer } from "node:http";
import { Webhook } from "standardwebhooks";

const webhook = new Webhook(process.env.WEBHOOK_SECRET);
const seen = new Set();

const server = createServer(async (request, response) => {
  try {
    const { type, data } = webhook.verify(Buffer.concat(await request.toArray()), request.headers);
    if (!seen.has(request.headers["webhook-id"])) console.log(type, data.status, JSON.stringify(data.key));
    seen.add(request.headers["webhook-id"]);
    response.writeHead(204).end();
  } catch {
    response.writeHead(401).end();
  }
});
server.listen(process.env.PORT ?? 8080, "127.0.0.1", () => console.log(`http://127.0.0.1:${server.address().port}`));
