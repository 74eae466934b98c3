const STYLES = {
  error: "31;1",
  fail: "31;1",
  warning: "33;1",
  warn: "33;1",
  info: "36",
  pass: "32;1",
  unchecked: "35;1",
  strong: "1",
  faint: "2",
};

export type Paint = (style: keyof typeof STYLES, text: string) => string;

export const plain: Paint = (_, text) => text;

/** Colour on a terminal, unless NO_COLOR is set. */
export function paintFor(stream: { isTTY?: boolean }): Paint {
  if (!stream.isTTY || process.env.NO_COLOR || process.env.TERM === "dumb") return plain;
  return (style, text) => `\x1b[${STYLES[style]}m${text}\x1b[0m`;
}
