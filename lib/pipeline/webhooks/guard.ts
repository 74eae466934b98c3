import type { LookupAddress } from "node:dns";
import { lookup } from "node:dns/promises";
import { BlockList, isIP } from "node:net";

export type Resolver = (host: string) => Promise<readonly LookupAddress[]>;

export const systemResolver: Resolver = (host) => lookup(host, { all: true });

/** An endpoint that is never sent to, however often it is tried. */
export class Refused extends Error {
  override name = "Refused";
}

/** From IANA's registries of special-purpose addresses. IPv6 is public only inside 2000::/3. */
const NOT_PUBLIC =
  blockList(`0.0.0.0/8 10.0.0.0/8 100.64.0.0/10 127.0.0.0/8 169.254.0.0/16 172.16.0.0/12 192.0.0.0/24 192.0.2.0/24
  192.88.99.0/24 192.168.0.0/16 198.18.0.0/15 198.51.100.0/24 203.0.113.0/24 224.0.0.0/3 2001::/23 2001:db8::/32 2002::/16 3fff::/20`);
const GLOBAL_IPV6 = blockList("2000::/3");

function blockList(ranges: string): BlockList {
  const list = new BlockList();
  for (const range of ranges.split(/\s+/)) {
    const [address = "", bits] = range.split("/");
    list.addSubnet(address, Number(bits), isIP(address) === 6 ? "ipv6" : "ipv4");
  }
  return list;
}

function isPublic(address: string): boolean {
  if (isIP(address) === 4) return !NOT_PUBLIC.check(address, "ipv4");
  return isIP(address) === 6 && GLOBAL_IPV6.check(address, "ipv6") && !NOT_PUBLIC.check(address, "ipv6");
}

/** The addresses that a URL may be reached at. The connection must use these, and not resolve the name again. */
export async function addressesOf(
  url: URL,
  allowPrivate: boolean,
  resolve: Resolver,
): Promise<readonly LookupAddress[]> {
  const host = url.hostname.replace(/^\[(.*)\]$/, "$1");
  const addresses = isIP(host) ? [{ address: host, family: isIP(host) }] : await resolve(host);
  if (addresses.length === 0) throw new Error(`${host} has no address.`);
  const inside = allowPrivate ? undefined : addresses.find(({ address }) => !isPublic(address));
  if (inside)
    throw new Refused(`${host} is the private or loopback address ${inside.address}, and allowPrivate is not set.`);
  return addresses;
}
