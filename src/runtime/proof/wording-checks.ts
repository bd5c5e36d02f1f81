import { isRecognised, namesTechnique } from '../../checker/kinds/forbids.ts';
import { MISTAKES } from '../../checker/mistakes/catalogue.ts';
import type { Exercise } from '../../core/exercise.ts';
import { oneLine } from '../../core/one-line.ts';
import { sortsResult } from '../../sql/sorts-result.ts';
import type { Report } from './fault.ts';
import type { KindChecks } from './kind-checks.ts';

export function checkWording(exercise: Exercise, checks: KindChecks, report: Report): void {
  const { requires, forbids = [], prompt, right, wrong } = exercise;
  if (checks.hasBudget && (right.length === 0 || wrong.length === 0)) {
    report(
      ['budget'],
      'nothing shows that the budget is fair.',
      'List another fix under "right", and a plausible one that misses under "wrong".',
    );
  }
  for (const [index, technique] of requires.entries()) {
    if (oneLine(prompt).toUpperCase().includes(technique.toUpperCase())) continue;
    report(
      ['requires', index],
      `an answer must use ${technique}, but the prompt does not say so.`,
      'Name it in the prompt, or stop requiring it.',
    );
  }
  for (const [index, technique] of forbids.entries()) {
    if (!isRecognised(technique)) {
      report(
        ['forbids', index],
        `the checker cannot tell whether an answer uses "${technique}".`,
        "Write keywords in uppercase, a function's name, or one of the forms that docs/authoring.md lists.",
      );
    } else if (!namesTechnique(prompt, technique)) {
      report(
        ['forbids', index],
        `an answer must not use ${technique}, but the prompt does not say so.`,
        'Name it in the prompt, or stop forbidding it.',
      );
    }
  }
  for (const [index, { mistake }] of wrong.entries()) {
    if (!mistake || Object.hasOwn(MISTAKES, mistake)) continue;
    report(['wrong', index, 'mistake'], `no mistake is named ${mistake}.`, 'docs/checker.md lists the names.');
  }
}

export function checkOrder(
  { engine }: Exercise,
  checks: KindChecks,
  isHomework: boolean | undefined,
  report: Report,
): void {
  if (!checks.sorted) return;
  const { field, sql } = checks.sorted;
  if (sortsResult(sql, engine)) return;
  const [claim, withdrawal] = isHomework
    ? ['the question is marked as ordered', 'do not mark it as ordered']
    : ['"ordered" is true', 'remove "ordered"'];
  report(
    ['ordered'],
    `${claim}, but the ${field} has no ORDER BY for its result, so it does not define an order.`,
    `Add ORDER BY to the outermost query of the ${field}, or ${withdrawal}. One in a subquery or a window does not count.`,
    2,
  );
}
