/**
 * A short way to describe a file, one statement to a line or between semicolons. Later statements amend earlier ones.
 *
 *   lat = 2            time = 3*        a dimension, and an unlimited one with three records
 *   float tas(time, lat) units="K" _FillValue=-9f : 1 2 3     a variable, its attributes, and values that are repeated to fill it
 *   tas units=-        -tas             takes an attribute away, or a variable
 *   / title="x"        /g/ title="y"    attributes of the root and of a group; /g/tas is a variable in it
 *
 * Numbers end as in CDL: 1b, 1s, 1, 1f, 1. and 1ub, 1us, 1u, 1ll, 1ull. "a","b" is an array of strings.
 */
export function sketch(...texts) {
  const file = { dimensions: new Map(), variables: new Map(), groups: new Map([["/", new Map()]]) };
  for (const statement of texts.join("\n").match(/(?:"(?:\\.|[^"\\])*"|[^;\n"])+/g) ?? [])
    apply(file, statement.trim());
  return file;
}

const SUFFIXES = {
  b: "byte",
  s: "short",
  f: "float",
  ub: "ubyte",
  us: "ushort",
  u: "uint",
  ll: "int64",
  ull: "uint64",
};
const QUOTED = /"(?:\\.|[^"\\])*"/g;
const DECLARATION =
  /^(?:(\w+) ([^\s(]+)\(([^)]*)\)|(\S+))((?:\s+[^\s=]+=(?:"(?:\\.|[^"\\])*"|[^\s"])+)*)(?:\s+: (.*))?$/s;

function apply({ dimensions, variables, groups }, statement) {
  if (statement === "") return;
  if (statement.startsWith("-")) return void variables.delete(statement.slice(1));
  const dimension = /^(\S+) = (\d+)(\*?)$/.exec(statement);
  if (dimension)
    return void dimensions.set(dimension[1], { length: Number(dimension[2]), unlimited: dimension[3] === "*" });
  const match = DECLARATION.exec(statement);
  if (!match) throw new Error(`Cannot read: ${statement}`);
  const [, type, declared, axes, amended, settings, values] = match;
  const name = declared ?? amended;
  if (type)
    variables.set(name, { attributes: new Map(), ...variables.get(name), type, axes: axes.match(/[^\s,]+/g) ?? [] });
  if (name.endsWith("/") && !groups.has(name)) groups.set(name, new Map());
  const attributes = groups.get(name) ?? variables.get(name).attributes;
  for (const [, key, value] of settings.matchAll(/([^\s=]+)=((?:"(?:\\.|[^"\\])*"|[^\s"])+)/g)) {
    if (value === "-") attributes.delete(key);
    else attributes.set(key, attributeOf(value));
  }
  if (values)
    variables.get(name).values =
      values.match(QUOTED)?.map((each) => JSON.parse(each)) ??
      values.split(" ").map((word) => (/^-?\d{16,}$/.test(word) ? BigInt(word) : Number(word)));
}

function attributeOf(text) {
  const strings = text.match(QUOTED)?.map((each) => JSON.parse(each));
  if (strings) return { type: strings.length > 1 ? "string" : "char", values: strings };
  const suffix = /[a-z]*$/.exec(text.replace("NaN", "0."))[0];
  const type = SUFFIXES[suffix] ?? (/[.eN]/.test(text) ? "double" : "int");
  return {
    type,
    values: text
      .split(",")
      .map((word) => (suffix.endsWith("ll") ? BigInt : Number)(word.replace(/(?<=[\d.N])[bsful]+$/, ""))),
  };
}
