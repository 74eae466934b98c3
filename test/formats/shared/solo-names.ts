import { testRule } from "../../support/test-rule.ts";

/** The cases of the rules on Solar Orbiter's names. `named` makes a case from a whole name. */
export function testNames(profile, extension, named) {
  const at = (middle) => named(`solo_${middle}${extension}`);
  const cases = {
    fields: [
      ["L2_mag_20220331_V01_free-1"],
      ["L2_mag_V01", "L2_mag_20220331_V01_a_b", "L2__20220331_V01", "L2_mag_20220331_V01_a.b"],
    ],
    level: [["LL03_mag_20220331_V01"], ["LB_mag_20220331_V01"]],
    instrument: [
      ["L3_multi-mag_20220331_V01", "ANC_soc-orbit_20220331_V01"],
      ["L2_multi-mag_20220331_V01", "L2_magrtn_20220331_V01"],
    ],
    descriptor: [["L2_eui-fsi304_20220331_V01"], ["L2_eui-fsi_20220331_V01", "L2_mag-#1_20220331_V01"]],
    datetime: [
      [
        "L0_mag_0702032362_V01",
        "L2_mag_20161231T235960123_V01",
        "L2_mag_20220331T08_V01",
        "CAL_mag_0702032362-0702032363_V01",
      ],
      [
        "L0_mag_20220331_V01",
        "L2_mag_0702032362_V01",
        "L2_mag_20220229_V01",
        "L2_mag_20220331T085_V01",
        "L2_mag_20220331-_V01",
      ],
    ],
    end: [["L2_mag_20220331-20220331_V01"], ["L2_mag_20220331-20220330_V01", "L2_mag_20220331-20220331T12_V01"]],
    version: [["LL02_mag_20220331_V202405151730C"], ["L2_mag_20220331_V1", "L2_mag_20220331_V02U"]],
    case: [
      ["L2_mag_20220331T08_V01_FREE"],
      ["l2_mag_20220331_V01", "L2_MAG_20220331_V01", "L2_mag_20220331t08_V01", "L2_mag_20220331_v01"],
    ],
  };
  for (const [id, [valid, invalid]] of Object.entries(cases))
    testRule(`${profile}.name-${id}`, { valid: valid.map(at), invalid: invalid.map(at) });
  testRule(`${profile}.name-extension`, {
    valid: [named(`solo_L2_mag_20220331_V01${extension}.gz`)],
    invalid: [named("solo_L2_mag_20220331_V01.dat"), named("solo_L2_mag_20220331_V01")],
  });
}
