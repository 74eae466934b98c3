import type { Fault, Report, Rule, RuleInfo } from "../../engine/rule.ts";
import { shortened } from "../../util/words.ts";
import { loggedFor } from "../shared/fault-log.ts";
import type { Header } from "./header.ts";
import type { Logged, SfduFile } from "./model.ts";
import type { Statement } from "./statements.ts";
import { spelling } from "./vocabulary.ts";

export const logged = loggedFor<Logged, SfduFile>();

interface IstpRule extends RuleInfo {
  check(header: Header, file: SfduFile): Iterable<Report> | AsyncIterable<Report>;
}

/** A rule of the ISTP layer. */
export function istpRule({ check, ...info }: IstpRule): Rule<SfduFile> {
  return {
    ...info,
    applies: ({ header }) => header !== undefined,
    check: (file) => check(file.header as Header, file),
  };
}

/** A fault in a statement. */
export function at(statement: Statement, message: string, severity?: Fault["severity"]): Fault {
  const where = { parameter: spelling(statement) || undefined, offset: statement.offset };
  return { message, where, excerpt: statement.text, severity };
}

/** A statement as a message quotes it. */
export function said(statement: Statement): string {
  const value = shortened(statement.value, 100);
  return `${spelling(statement)} = ${statement.isQuoted ? `"${value}"` : value}`;
}
