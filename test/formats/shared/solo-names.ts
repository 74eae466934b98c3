import { testRule } from "../../support/test-rule.ts";

/** The cases of the rules on Solar Orbiter's names, on a `file` of that profile. */
export function testNames(profile, extension, file) {
  const named = (middle, ending = extension) => ({ file, name: `solo_${middle}${ending}` });
  testRule(`${profile}.name-fields`, {
    valid: [named("L2_mag_20220331_V01_free-1")],
    invalid: [
      named("L2_mag_V01"),
      named("L2_mag_20220331_V01_a_b"),
      named("L2__20220331_V01"),
      named("L2_mag_20220331_V01_a.b"),
    ],
  });
  testRule(`${profile}.name-level`, {
    valid: [named("LL03_mag_20220331_V01")],
    invalid: [named("LB_mag_20220331_V01")],
  });
  testRule(`${profile}.name-instrument`, {
    valid: [named("L3_multi-mag_20220331_V01"), named("ANC_soc-orbit_20220331_V01")],
    invalid: [named("L2_multi-mag_20220331_V01"), named("L2_magrtn_20220331_V01")],
  });
  testRule(`${profile}.name-descriptor`, {
    valid: [named("L2_eui-fsi304_20220331_V01")],
    invalid: [named("L2_eui-fsi_20220331_V01"), named("L2_mag-#1_20220331_V01")],
  });
  testRule(`${profile}.name-datetime`, {
    valid: [
      named("L0_mag_0702032362_V01"),
      named("L2_mag_20161231T235960123_V01"),
      named("L2_mag_20220331T08_V01"),
      named("CAL_mag_0702032362-0702032363_V01"),
    ],
    invalid: [
      named("L0_mag_20220331_V01"),
      named("L2_mag_0702032362_V01"),
      named("L2_mag_20220229_V01"),
      named("L2_mag_20220331T085_V01"),
      named("L2_mag_20220331-_V01"),
    ],
  });
  testRule(`${profile}.name-end`, {
    valid: [named("L2_mag_20220331-20220331_V01")],
    invalid: [named("L2_mag_20220331-20220330_V01"), named("L2_mag_20220331-20220331T12_V01")],
  });
  testRule(`${profile}.name-version`, {
    valid: [named("LL02_mag_20220331_V202405151730C")],
    invalid: [named("L2_mag_20220331_V1"), named("L2_mag_20220331_V02U")],
  });
  testRule(`${profile}.name-case`, {
    valid: [named("L2_mag_20220331T08_V01_FREE")],
    invalid: [
      named("l2_mag_20220331_V01"),
      named("L2_MAG_20220331_V01"),
      named("L2_mag_20220331t08_V01"),
      named("L2_mag_20220331_v01"),
    ],
  });
  testRule(`${profile}.name-extension`, {
    valid: [named("L2_mag_20220331_V01", `${extension}.gz`)],
    invalid: [named("L2_mag_20220331_V01", ".dat"), named("L2_mag_20220331_V01", "")],
  });
}
