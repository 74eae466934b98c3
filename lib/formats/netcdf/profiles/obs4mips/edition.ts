import { conventionTokens } from "../../cf/conventions.ts";
import type { NetcdfFile } from "../../model.ts";

export const LATEST_ODS = 6;

export function claimsObs4mips(file: NetcdfFile): boolean {
  const { root } = file;
  const isNamed = ["project_id", "activity_id"].some((name) => root.lower(name) === "obs4mips");
  return (
    isNamed ||
    conventionTokens(file).some((token) => /^ODS-\d/.test(token)) ||
    /^ODS/.test(root.text("data_specs_version") ?? "")
  );
}

const minorIn = (text: string | undefined, pattern: RegExp) => {
  const digits = pattern.exec(text ?? "")?.[1];
  return digits === undefined ? undefined : Number(digits);
};

/** The N of ODS 2.N, as `data_specs_version` and as `Conventions` give it. */
export function declaredOds(file: NetcdfFile): { specs: number | undefined; token: number | undefined } {
  const version = file.root.text("data_specs_version") ?? file.root.numbers("data_specs_version")[0]?.toFixed(1);
  const token = conventionTokens(file).find((each) => /^ODS-2\.\d/.test(each));
  return { specs: minorIn(version, /^(?:ODS-?)?2\.(\d+)/), token: minorIn(token, /^ODS-2\.(\d+)/) };
}

/** The N of the ODS 2.N that a file is judged by. Undefined for the requirements of 2012. */
export function odsOf(file: NetcdfFile): number | undefined {
  const { specs, token } = declaredOds(file);
  const minor = specs ?? token ?? (file.root.has("data_specs_version") ? 0 : undefined);
  return minor === undefined ? undefined : Math.min(minor, LATEST_ODS);
}
