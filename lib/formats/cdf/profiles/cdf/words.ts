export const FORMAT = "CDF Internal Format Description";
export const SEND_AGAIN = "Send the file again, and compare its size and checksum with those of the original.";
export const REWRITE =
  "The file is damaged or its writer is at fault. Send the original again; if `cdfvalidate` refuses that too, write it anew with a current CDF library.";
