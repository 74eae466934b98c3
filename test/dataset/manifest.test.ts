import { expect, test } from "vitest";
import { parseManifest } from "../../lib/dataset/manifest.ts";
import { isManifestName } from "../../lib/dataset/settings.ts";
import { digestOf } from "../support/delivery.ts";

const [A, B] = [digestOf("a"), digestOf("b")];
const CLEAN = `${A}  a.nc\n${B}  sub/b é.nc\n`;
const parsed = (text, name = "SHA256SUMS") => parseManifest(name, Buffer.from(text));
const listed = (...args) => parsed(...args).files.map(({ path, algorithm, digest }) => [path, algorithm, digest]);

test.each(["a.md5", "a.nc.sha256", "SHA256SUMS", "MD5SUMS.txt", "manifest-sha256.txt", "all.sha512", "x.SHA1"])(
  "%s is a manifest",
  (name) => expect(isManifestName(name)).toBe(true),
);

test.each(["a.nc", "md5_notes.nc", "alpha1", "geisha1.txt", "manifest.txt", "a.md5.fits"])("%s is none", (name) =>
  expect(isManifestName(name)).toBe(false),
);

test.each([
  ["clean", CLEAN],
  ["with CRLF", CLEAN.replaceAll("\n", "\r\n")],
  ["with CR alone", CLEAN.replaceAll("\n", "\r")],
  ["with a byte-order mark", `\ufeff${CLEAN}`],
  ["in UTF-16, as PowerShell writes it", Buffer.from(`\ufeff${CLEAN}`, "utf16le")],
  ["with capitals", CLEAN.replace(A, A.toUpperCase())],
  ["with ./", CLEAN.replaceAll("  ", "  ./")],
  ["with backslashes", CLEAN.replaceAll("  ", "  .\\").replace("sub/", "sub\\")],
  ["in binary mode", CLEAN.replaceAll("  ", " *")],
  ["with one blank, or a tab", `${A} a.nc\n${B}\tsub/b é.nc`],
  ["with --tag", `SHA256 (a.nc) = ${A}\nSHA256 (sub/b é.nc) = ${B}\n`],
  ["from OpenSSL", `SHA2-256(a.nc)= ${A}\nSHA256(sub/b é.nc)= ${B}\n`],
  ["with comments and empty lines", `# made by hand\n\n${CLEAN}  \n`],
  [
    "signed",
    `-----BEGIN PGP SIGNED MESSAGE-----\nHash: SHA256\n\n${CLEAN}-----BEGIN PGP SIGNATURE-----\n\nabc\n-----END PGP SIGNATURE-----\n`,
  ],
])("a manifest %s", (_, text) => {
  expect(parsed(text).faults).toEqual([]);
  expect(listed(text)).toEqual([
    ["a.nc", "sha256", A],
    ["sub/b é.nc", "sha256", B],
  ]);
});

test.each(["md5", "sha1", "sha256", "sha512"])("the length of a digest tells that it is of %s", (algorithm) =>
  expect(listed(`${digestOf("a", algorithm)}  a`, "checksums.txt")).toEqual([
    ["a", algorithm, digestOf("a", algorithm)],
  ]),
);

test("a digest alone is of the file that the manifest is named for, and escapes are undone", () => {
  expect(listed(`${A}\n`, "a.nc.sha256")).toEqual([["a.nc", "sha256", A]]);
  expect(listed(`\\${A}  a\\\\b\\nc\n`)).toEqual([["a\\b\nc", "sha256", A]]);
});

test.each([
  ["just words", "is not a digest and a path, with blanks between them"],
  [A, "is not a digest and a path, with blanks between them"],
  [`${A.slice(1)}  a.nc`, "has a digest of 63 digits, but one of sha256 has 64"],
  ...["../a.nc", "sub/../../a.nc", "..\\a.nc", "/etc/a.nc", "C:\\data\\a.nc", "."].map((path) => [
    `${A}  ${path}`,
    expect.stringContaining("which is not in the manifest's folder or under it"),
  ]),
])("the line %s is a fault with its number, and the others are read", (text, says) => {
  const { files, faults } = parsed(`${A}  a.nc\r\n${text}\r\n${B}  b.nc\r\n`);
  expect([files.map(({ line }) => line), faults]).toEqual([[1, 3], [{ line: 2, text, says }]]);
});
