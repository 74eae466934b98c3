/** The flags of section 4 by their values: -9999, -7777, -8888 and longer runs of the digit, each with its shortest form. */
const FLAGS = new Map<number, string>();
for (const digit of "789") {
  for (let length = 4; length <= 15; length++) FLAGS.set(-Number(digit.repeat(length)), `-${digit.repeat(4)}`);
}

export function flagOf(value: number): string | undefined {
  return value <= -7777 ? FLAGS.get(value) : undefined;
}
