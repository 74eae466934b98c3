// Enough of XML for the published tables, whose elements never nest inside others of the same name.

const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

const characterOf = (code: number) => (code <= 0x10ffff ? String.fromCodePoint(code) : undefined);

export function elements(xml: string, tag: string): { id: string; body: string }[] {
  const pattern = new RegExp(`<${tag}(\\s[^>]*?)?(?:/>|>(.*?)</${tag}>)`, "gs");
  return Array.from(xml.replace(/<!--.*?-->/gs, "").matchAll(pattern), ([, attributes = "", body = ""]) => ({
    id: /\bid="([^"]*)"/.exec(attributes)?.[1]?.trim() ?? "",
    body,
  }));
}

export function texts(xml: string, tag: string): string[] {
  return elements(xml, tag).map(({ body }) =>
    body
      .trim()
      .replace(
        /&(#x?)?(\w+);/g,
        (whole, base: string | undefined, name: string) =>
          (base ? characterOf(Number.parseInt(name, base === "#x" ? 16 : 10)) : ENTITIES[name]) ?? whole,
      ),
  );
}
