import type { Plugin } from "esbuild";

/**
 * Importing a module of Node.js runs all its lazy getters, and those of node:http load a whole WebSocket client. So the
 * modules that have such getters are required instead, and a function starts sooner.
 */
export const requiredBuiltins: Plugin = {
  name: "required-builtins",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^node:(http|util|process|fs|buffer|crypto)$/ }, ({ path, kind }) =>
      kind === "import-statement" ? { path, namespace: "required" } : undefined,
    );
    onLoad({ filter: /./, namespace: "required" }, ({ path }) => ({
      contents: `module.exports = require("${path}");`,
    }));
  },
};
