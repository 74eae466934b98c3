import { loggedFor } from "../../../shared/fault-log.ts";
import type { Logged, NetcdfFile } from "../../model.ts";

export const FILE_FORMAT = "NetCDF Users Guide 4.1.1, appendix C.1";
export const WRITE_AGAIN = "Write the file again with the netCDF library, or fetch it again from its source.";

export const logged = loggedFor<Logged, NetcdfFile>();
