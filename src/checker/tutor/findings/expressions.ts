// What happens inside an expression, in one row or group.
import { isAggregate } from '../../../sql/calls.ts';
import { binariesOf } from '../../../sql/conditions.ts';
import { covers } from '../../../sql/outline.ts';
import { ungrouped } from '../../../sql/queries.ts';
import type { Expression } from '../../../sql/tree/nodes.ts';
import { fails, only, type Block, type Rows } from './block.ts';
import { ifProved } from './data.ts';
import { fact, valuePhrase, type Fact } from './phrases.ts';
import { because, valuesOf } from './reasons.ts';

const MAX_DIVISIONS = 3;

/** A division of integers that drops a remainder in one of some rows. */
export async function lostRemainder(block: Block, rows: Rows, expression: Expression): Promise<Fact | undefined> {
  const { answer } = block;
  const divisions = binariesOf(answer.outline, '/').filter((division) => covers(expression, division));
  for (const division of divisions.filter((one) => answer.isOwnIdea(one)).slice(0, MAX_DIVISIONS)) {
    const terms = [division.left, division.right, division].map((part) => block.term(part));
    const [left, right, whole] = terms.map(({ sql }) => `(${sql})`);
    const [values] = (await ifProved(block.read(only(rows, `${whole} * ${right} <> ${left}`), terms, 1))) ?? [];
    if (!values?.every((value) => typeof value === 'bigint')) continue;
    const [a, b, quotient] = values.map(valuePhrase);
    return fact(
      `${answer.quote(division)} divides one integer by another, so ${a} / ${b} gives ${quotient}.`,
      answer.place(division),
    );
  }
  return undefined;
}

/** The WHEN that decides a CASE. */
export async function takenBranch(block: Block, rows: Rows, expression: Expression): Promise<Fact | undefined> {
  const { answer } = block;
  const calls = answer.outline.own('call', expression).filter((call) => isAggregate(call) || call.over);
  const choice = answer.outline.own('case', expression).find((one) => !calls.some((call) => covers(call, one)));
  if (!choice) return undefined;
  if (choice.value) {
    const term = block.term(choice.value);
    const unlisted = only(
      rows,
      fails(`(${term.sql}) IN (${choice.branches.map(({ when }) => block.sql(when)).join(', ')})`),
    );
    const [values] = await block.read(unlisted, [term], 1);
    return (
      values &&
      fact(
        `It matches no \`WHEN\`${choice.otherwise ? '' : ', and there is no `ELSE`'}: ${valuesOf([term], values)}.`,
        answer.place(choice),
      )
    );
  }
  const tests = choice.branches.map(({ when }) => ungrouped(when));
  const { passing } = await block.tally(rows, tests);
  const at = passing.findIndex((count) => count > 0);
  const taken = tests[at];
  const skipped = (taken ? tests.slice(0, at) : tests).findLast((test) => answer.isOwnIdea(test));
  const test = taken && (answer.isOwnIdea(taken) || !skipped) ? taken : (skipped ?? tests.at(-1));
  if (!test) return undefined;
  const lead =
    test === taken
      ? 'The first `WHEN` that it passes is'
      : taken
        ? 'It does not pass'
        : 'It passes no `WHEN`. One that it fails is';
  return fact(`${lead} ${answer.quote(test)}${await because(block, rows, test)}`, answer.place(test));
}
