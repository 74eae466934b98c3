import { gzipSync } from "node:zlib";
import { testRule } from "../../../support/test-rule.ts";
import { asciiTable, fits, image, imageExtension, patched, primary, textTable } from "../build.ts";

const good = image();
const END = good.indexOf("END ");
const zipped = gzipSync(good);

testRule("fits.signature", {
  valid: [good, zipped],
  invalid: [
    { file: Buffer.alloc(0), says: "it is empty", alone: true },
    { file: "<!DOCTYPE html><title>404</title>", says: "web page", alone: true },
    { file: imageExtension(), says: "an extension without a primary HDU" },
  ],
});

testRule("fits.simple-true", {
  valid: [good],
  invalid: [
    { file: image({ SIMPLE: false }), where: { hdu: 0, card: 1, keyword: "SIMPLE" }, alone: true },
    image({ SIMPLE: "T" }),
  ],
});

testRule("fits.file-name", {
  valid: [
    { file: good, name: "A.FIT" },
    { file: zipped, name: "a.fits.gz" },
  ],
  invalid: [
    { file: good, name: "a.dat", says: "usual FITS endings" },
    { file: good, name: "a.fits.gz", says: "not compressed" },
    { file: zipped, name: "a.fits", says: "does not end in .gz" },
    { file: good, name: "a.fits.fz", says: "no HDU is tile-compressed" },
  ],
});

testRule("fits.gzip-stream", {
  valid: [zipped, Buffer.concat([gzipSync(good.subarray(0, 100)), gzipSync(good.subarray(100))])],
  invalid: [
    { file: zipped.subarray(0, -12), says: "ends too early", alone: true },
    { file: patched(zipped, zipped.length - 8, "crc!"), says: "CRC-32", alone: true },
  ],
});

testRule("fits.block-size", {
  valid: [good],
  invalid: [
    { file: good.subarray(0, 2888), says: "lacks 2,872 bytes of padding", alone: true },
    { file: fits(good, Buffer.from("\n")), says: "1 stray byte", alone: true },
  ],
});

testRule("fits.truncated", {
  valid: [good.subarray(0, 2888)],
  invalid: [
    { file: good.subarray(0, 2887), says: "declares 8 bytes of data, but the file ends after 7", alone: true },
    { file: image({ NAXIS1: 2 ** 52, NAXIS2: 2 ** 52 }), where: { hdu: 0 }, alone: true },
  ],
});

testRule("fits.end-missing", {
  valid: [image({ ENDTIME: 3 })],
  invalid: [
    { file: good.subarray(0, END), says: "the file ends", alone: true },
    { file: patched(good, END, "   "), says: "the data begin", alone: true },
    { file: fits(patched(primary(), primary().indexOf("END     "), "   "), imageExtension()), says: "the next header" },
  ],
});

testRule("fits.end-blank", {
  valid: [good],
  invalid: [{ file: patched(good, END + 8, "/ done"), says: "byte 9", alone: true }],
});

testRule("fits.header-fill", {
  valid: [good],
  invalid: [{ file: patched(good, 2879, "\0"), where: { offset: 2879 }, alone: true }],
});

testRule("fits.data-fill", {
  valid: [patched(good, 2887, "x"), textTable({ A: "A4" })],
  invalid: [
    { file: patched(good, 2888, " "), depth: "header", where: { offset: 2888 }, alone: true },
    { file: fits(primary(), patched(asciiTable({ A: "A4" }), 2884, "\0")), says: "must be blanks" },
  ],
});

testRule("fits.damaged-extension", {
  valid: [fits(primary(), imageExtension())],
  invalid: [
    { file: fits(good, good), says: "joined", where: { hdu: 1 }, alone: true },
    fits(primary(), patched(imageExtension(), 0, "EXTENSIO")),
  ],
});

testRule("fits.special-records", {
  valid: [good],
  invalid: [{ file: fits(good, Buffer.alloc(2880)), where: { offset: 5760 }, alone: true }],
});
