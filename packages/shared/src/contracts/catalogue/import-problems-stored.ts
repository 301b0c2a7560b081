import type { ImportProblem } from '../imports.ts';
import {
  IMPORT_PROBLEMS,
  type ImportProblemReason,
  type ImportProblems,
} from './import-problems.ts';
import { type RefusalReason, REFUSALS } from './refusals.ts';
import { type ArgumentsOf, codeOf, inWords } from './sentences.ts';

const SENTENCES = { ...REFUSALS, ...IMPORT_PROBLEMS };

/** What is wrong, apart from where: an import's own reason, or that of a refusal which a row met. */
export interface Finding {
  reason: ImportProblemReason | RefusalReason;
  params: ImportProblem['params'];
}

export type FindingArguments<Reason extends ImportProblemReason> = ArgumentsOf<
  ImportProblems[Reason]
>;

/** How version 0.1.0 stored a finding. */
type WordedFinding = Pick<ImportProblem, 'code' | 'message'>;

export type Severity = ImportProblem['severity'];

export type StoredProblem = Pick<ImportProblem, 'row' | 'column' | 'severity'> &
  (Finding | WordedFinding);

export function findingFor<Reason extends ImportProblemReason>(
  reason: Reason,
  ...given: FindingArguments<Reason>
): Finding {
  const [params = {}] = given as Finding['params'][];

  return { reason, params };
}

export function wordProblem(problem: StoredProblem): ImportProblem {
  if ('message' in problem) return { ...problem, reason: problem.code, params: {} };

  return { ...problem, code: codeOf(problem.reason), message: inWords(SENTENCES, problem) };
}
