// Checks the template that `npm run package` wrote, with two validators that each find errors that the other misses.
import { spawnSync } from "node:child_process";
import { CompositeEngine, TemplateFile } from "@aws/cloudformation-validate";

const TEMPLATE = ".serverless/cloudformation-template-update-stack.json";

const errors = new CompositeEngine()
  .validateTemplate(new TemplateFile(TEMPLATE))
  .diagnostics.filter(({ severity }) => !/^(INFO|DEBUG)$/.test(String(severity)));
for (const error of errors) console.error(JSON.stringify(error));
console.log(`@aws/cloudformation-validate: ${errors.length} findings above INFO`);

const lint = spawnSync("cfn-lint", [TEMPLATE], { stdio: "inherit" });
console.log(lint.error ? "cfn-lint is not installed: pip install cfn-lint" : `cfn-lint: exit ${lint.status}`);
process.exitCode = errors.length === 0 && lint.status === 0 ? 0 : 1;
