import { checkCourse, selection, type Report } from '../course/check.ts';
import { distinctProblems, problemText } from '../course/problem.ts';
import { Proofs } from '../course/proofs.ts';
import { counted } from '../core/words.ts';
import { besideProblems } from '../features/beside/check-pages.ts';
import { openCourse, printJson, UsageError, type Command } from './command.ts';

function summary(reports: Report[]): string {
  const total = (count: (report: Report) => number): number => reports.reduce((sum, report) => sum + count(report), 0);
  const ofKind = (kind: Report['kind']): string =>
    counted(
      total((report) => Number(report.kind === kind)),
      kind,
    );
  const problems = distinctProblems(reports.flatMap((report) => report.problems)).length;
  const warnings = total((report) => report.warnings?.length ?? 0);
  const later = total((report) => report.warnings?.filter(({ isAdvice }) => !isAdvice).length ?? 0);
  const afterUpdate = `, ${later < warnings ? `${later} of ` : ''}which will count as problems after --update`;
  const warned = warnings > 0 ? ` ${counted(warnings, 'warning')}${later > 0 ? afterUpdate : ''}.` : '';
  const mutants = `${counted(
    total(({ mutants }) => mutants.total),
    'mutant',
  )}: ${total(({ mutants }) => mutants.killed)} killed, ${total(({ mutants }) => mutants.excused)} excused`;
  return `Checked ${ofKind('page')} and ${ofKind('exercise')} (${mutants}). ${problems === 0 ? 'No problems' : counted(problems, 'problem')}.${warned}`;
}

export const check: Command = {
  usage: 'check [--content DIR] [--update] [--json] [ID…]',
  summary: 'Verifies examples and exercises. An ID is an exercise, a chapter or the URL of a lesson.',
  options: ['json', 'content', 'update'],
  takes: [0, Infinity],
  async run(names, options) {
    const course = openCourse(options);
    const unknown = names.find((name) => selection(course, name).length === 0);
    if (unknown !== undefined)
      throw new UsageError(`There is no exercise, chapter or lesson named ${unknown}. See rowcraft list.`);
    const reports: Report[] = [];
    const told = new Set<string>();
    for await (const report of checkCourse(course, names, options.update ?? false, new Proofs(), [besideProblems])) {
      reports.push(report);
      const problems = report.problems.map(problemText);
      const warnings = (report.warnings ?? []).map((warning) =>
        problemText({ ...warning, fault: `warning: ${warning.fault}` }),
      );
      const line = { id: report.id, ok: problems.length === 0, problems, mutants: report.mutants };
      if (options.json) printJson(warnings.length > 0 ? { ...line, warnings } : line);
      else
        for (const problem of [...problems, ...warnings])
          if (!told.has(problem) && told.add(problem)) console.log(`${problem}\n`);
    }
    if (!options.json) console.log(summary(reports));
    const unwritten = reports.flatMap(({ problems }) => problems).find(({ isWriteFailure }) => isWriteFailure);
    if (unwritten) throw new UsageError(unwritten.fault);
    return reports.some(({ problems }) => problems.length > 0) ? 1 : 0;
  },
};
