import type { Metadata } from "../engine/schemas.ts";
import { jsonText } from "./store.ts";

export function metadataText(metadata: Metadata): string {
  return jsonText(metadata);
}
