// osls loads JavaScript, and the plugin is TypeScript.
import { require } from "tsx/cjs/api";

export default require("./stage-plugin.ts", import.meta.url).StagePlugin;
