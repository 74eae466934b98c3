export const FILE_FORMAT = "NetCDF Users Guide 4.1.1, appendix C.1";
export const WRITE_AGAIN = "Write the file again with the netCDF library, or fetch it again from its source.";

export const CLASSIC_HEADER = { severity: "error", cites: FILE_FORMAT } as const;
