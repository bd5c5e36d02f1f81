import { storedColumns } from '../../../core/schema.ts';
import { valueText } from '../../../core/value.ts';
import type { Result } from '../../../core/result.ts';
import { binariesOf } from '../../../sql/conditions.ts';
import { Outline, type Span } from '../../../sql/outline.ts';
import { findPhrase, nameOf, unquoted } from '../../../sql/tokens/tokens.ts';
import type { Constant } from '../../generate/aims.ts';
import { allows } from '../../generate/column-rules.ts';
import { nameAt, narrowed } from '../../generate/narrowing.ts';
import type { ColumnPlan } from '../../generate/plan.ts';
import type { Difference } from '../comparator.ts';
import type { Proof } from '../proof.ts';
import type { AimedSearch } from './aimed-search.ts';

/** Values of two columns. Joined, the first of each make the same text as the second of each. */
type Collision = [left: string[], right: string[]];

const COLLISIONS: Collision[] = [
  [
    ['Ann', 'Anna'],
    ['abel', 'bel'],
  ],
  [
    ['1', '11'],
    ['11', '1'],
  ],
  [
    ['1', '12'],
    ['23', '3'],
  ],
  [
    ['10', '101'],
    ['110', '10'],
  ],
  [
    ['a', 'aa'],
    ['aa', 'a'],
  ],
];
const MAX_SEAMS = 3;

const columnsNamed = ({ plan }: AimedSearch, name: string): ColumnPlan[] =>
  plan.tables.flatMap((table) => table.columns.filter((_, at) => table.isRead && nameAt(table, at) === name));

/** Each place where the text of one column is joined to that of another. */
function seamsIn(aimedSearch: AimedSearch, outline: Outline): { left: string; right: string; separator: string }[] {
  const spans: Span[] = [
    ...binariesOf(outline, '||'),
    ...outline.find('call').filter(({ name }) => name.startsWith('CONCAT')),
  ];
  // A chain of `||` is many spans with one start, of which the last holds the others.
  return [...new Map(spans.map((span) => [span.start, span])).values()].flatMap((span) => {
    const names = outline.find('column', span).filter(({ name }) => columnsNamed(aimedSearch, name).length > 0);
    return names.slice(1).map((right, index) => {
      const left = names[index] ?? right;
      const between =
        outline.key(span.start) === 'CONCAT_WS' ? [span.start + 2] : outline.all({ start: left.end, end: right.start });
      // The text in `coalesce(a, '')` is no separator, and adds nothing.
      const texts = between.map((at) => outline.token(at)).filter(({ kind }) => kind === 'string');
      return { left: left.name, right: right.name, separator: texts.map(unquoted).join('') };
    });
  });
}

/** A separator is held against an answer only where values are known to contain it. Any text may contain a space. */
function mayContain({ sandbox: { world } }: AimedSearch, name: string, separator: string): boolean {
  const { samples, schema } = world;
  if (!samples) return separator === ' ';
  return schema.tables.some((table) => {
    const at = storedColumns(table).findIndex((column) => column.name.toLowerCase() === name);
    return samples[table.name]?.some((row) => typeof row[at] === 'string' && row[at].includes(separator));
  });
}

/** For columns whose ranges rule out small numbers: a digit moves from one of their own values to the other. */
function collisionsNear(sides: ColumnPlan[][]): Collision[] {
  const [lefts = [], rights = []] = sides.map((columns) =>
    (columns[0]?.distinct ?? []).map(String).toSorted((a, b) => a.length - b.length),
  );
  return lefts.flatMap((left) =>
    rights.map((right): Collision => [
      [left, `${left}1`],
      [`1${right}`, right],
    ]),
  );
}

/** Keys that differ, and are the same once joined into one text. */
export async function amongCollisions(aimedSearch: AimedSearch): Promise<Proof | undefined> {
  const [own = [], given = []] = [aimedSearch.queries.answer, aimedSearch.queries.solution].map((outline) =>
    seamsIn(aimedSearch, outline),
  );
  const seams = new Map([...own, ...given].map((seam) => [JSON.stringify(seam), seam]));
  const fair = [...seams.values()].filter(
    ({ left, right, separator }) =>
      !separator || [left, right].every((name) => mayContain(aimedSearch, name, separator)),
  );
  for (const { left, right, separator } of fair.slice(0, MAX_SEAMS)) {
    const sides = [left, right].map((name) => columnsNamed(aimedSearch, name));
    const typed = ({ rules }: ColumnPlan, texts: string[]): Constant[] =>
      texts.map((text) => (rules.kind === 'integer' ? Number(text) : text)).filter((value) => allows(rules, value));
    const collisions: Collision[] = separator
      ? [
          [
            ['Ann', `Ann${separator}Jo`],
            [`Jo${separator}Lee`, 'Lee'],
          ],
        ]
      : [...COLLISIONS, ...collisionsNear(sides)];
    const usable = collisions.filter((collision) =>
      collision.every((texts, side) => sides[side]?.some((column) => typed(column, texts).length === 2)),
    );
    for (const collision of usable.slice(0, 2)) {
      const plan = narrowed(aimedSearch.plan, (column) =>
        typed(column, [
          ...new Set(collision.filter((_, side) => sides[side]?.some(({ family }) => family === column.family)).flat()),
        ]),
      );
      const proof = await aimedSearch.search(plan, aimedSearch.rounds * 2);
      if (proof) return proof;
    }
  }
  return undefined;
}

const folded = ({ rows }: Result): string =>
  JSON.stringify(rows.map((row) => JSON.stringify(row.map(valueText)).toLowerCase()).sort());

/** Which spelling stands for a group, and the order of two spellings, are the engine's choice. */
const outlastsFolding = ({ comparisons }: Difference): boolean =>
  comparisons.some(({ yours, expected }) => folded(yours) !== folded(expected));

/** Two spellings of one text, in the columns that are declared to ignore capitals. */
export async function amongCapitals(aimedSearch: AimedSearch): Promise<Proof | undefined> {
  const script = new Outline(aimedSearch.sandbox.world.script);
  const names = findPhrase(script.tokens, '(')
    .flatMap((open) => script.listed(open))
    .filter((definition) => script.spelling(definition).includes('COLLATE NOCASE'))
    .map(({ start }) => nameOf(script.token(start)));
  const columns = names.flatMap((name) => columnsNamed(aimedSearch, name)).filter(({ isNamed }) => isNamed);
  if (columns.length === 0) return undefined;
  const plan = narrowed(aimedSearch.plan, (column) => {
    if (!columns.includes(column)) return undefined;
    const texts = [...column.aimed.slice(0, 1), ...column.distinct.slice(0, 2)].map(String);
    const spellings = texts.flatMap((text) => [
      text.replace(/[A-Z]/g, (letter) => letter.toLowerCase()),
      text.replace(/[a-z]/g, (letter) => letter.toUpperCase()),
    ]);
    return [...new Set(spellings)].filter((text) => allows(column.rules, text));
  });
  const usual = aimedSearch.comparator;
  aimedSearch.comparator = aimedSearch.comparatorFor(aimedSearch.queries.answer.sql, outlastsFolding);
  const proof = await aimedSearch.search(plan, aimedSearch.rounds);
  if (!proof) aimedSearch.comparator = usual;
  return proof;
}

/** Longer words that contain the one sought, and have another stem. */
export function amongWords(aimedSearch: AimedSearch): Promise<Proof | undefined> {
  const words = aimedSearch.queries.answer.tokens
    .filter(({ kind }) => kind === 'string')
    .flatMap(
      (token) =>
        unquoted(token)
          .replace(/\\./g, ' ')
          .match(/[a-z]{3,}/gi) ?? [],
    );
  const longer = words.flatMap((word) => [`${word}ery`, `un${word}`]);
  const plan = narrowed(aimedSearch.plan, ({ rules, aimed }) =>
    rules.kind === 'text' && aimed.length > 0 ? longer.filter((word) => allows(rules, word)) : undefined,
  );
  return aimedSearch.search(plan, aimedSearch.rounds);
}
