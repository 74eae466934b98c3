import { validator } from "./validator.ts";

export const handler = validator("df");
