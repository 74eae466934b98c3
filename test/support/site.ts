import { folderWith, serve } from "./command.ts";
import { answerTo } from "./servers.ts";

/** `headgate serve` over a folder that holds `files`, under the policy's text if there is one. */
export async function site(files, { policy, args = [] } = {}) {
  const folder = folderWith(files);
  const policyArgs = policy ? ["--policy", folderWith({ "headgate.yml": policy }).path("headgate.yml")] : [];
  const { url } = await serve(folder.root, [...args, ...policyArgs]);
  const ask = (path, options) => answerTo(url + path.replace(/^\//, ""), options);
  const put = (key, body, { query = "", ...options } = {}) =>
    ask(`api/files?key=${encodeURIComponent(key)}${query}`, { method: "PUT", body, ...options });
  const text = async (path) => (await ask(path)).text;
  const keys = async (query) =>
    JSON.parse(await text(`api/files?${query}`))
      .files.map(({ key }) => key)
      .sort();
  return { folder, url, policyArgs, ask, put, text, keys };
}

const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"', "#39": "'" };

/** What a person reads in some HTML. */
export const wordsOf = (html) => html.replace(/<[^>]*>/g, "").replace(/&(#?\w+);/g, (_, name) => ENTITIES[name]);

export const linksOf = (html) =>
  [...html.matchAll(/<a\b[^>]*?href="([^"]*)"[^>]*>(.*?)<\/a>/gs)].map(([, href, inner]) => ({
    href: wordsOf(href),
    text: wordsOf(inner),
  }));
