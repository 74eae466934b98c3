// The storage classes of Amazon S3, by what a read costs in them (Amazon S3 User Guide, "Understanding and managing storage classes").

/** A read is not billed by the gigabyte, and moves the object to no other tier. */
export const FREE_CLASSES: readonly string[] = ["STANDARD", "REDUCED_REDUNDANCY", "OUTPOSTS", "SNOW"];
export const BILLED_CLASSES: readonly string[] = ["STANDARD_IA", "ONEZONE_IA", "GLACIER_IR", "INTELLIGENT_TIERING"];
/** An object must be restored before it can be read. */
export const ARCHIVE_CLASSES: readonly string[] = ["GLACIER", "DEEP_ARCHIVE"];
