import { distinct } from '../../core/distinct.ts';
import { Random } from '../../core/random.ts';
import { storedColumns, type Cell, type SmallDatabase, type Table } from '../../core/schema.ts';
import { Outline } from '../../sql/outline.ts';
import { literal } from '../../sql/quote.ts';
import { nameOf } from '../../sql/tokens/tokens.ts';
import type { Constant } from '../generate/aims.ts';
import { lastPart, type Callable } from './callables.ts';
import { constantsIn } from './rules.ts';
import type { OpenDesign } from './subject.ts';
import type { Trial } from './trial.ts';
import { around, fits, isNumber, isText, kindOf } from './values.ts';

const SEED = 20_250_701;
export const CALLS_ON_DATASET = 40;
/** Each means something in a pattern. */
const SPECIAL_TEXT = ['.', '%', '_', '\\', '*', '(', "'", 'other'];

/** What the author's probes pass at each position. It shows what sort of argument the prompt allows. */
function probedArguments({ probes }: OpenDesign, { name }: Callable, position: number): Cell[] {
  return probes.flatMap(({ given = '', sql, expect }) => {
    const outline = new Outline(expect === 'fails' ? given : `${given}\n;${sql}`, 'postgres');
    return outline.all().flatMap((index): Cell[] => {
      const isCall = nameOf(outline.token(index)) === lastPart(name) && outline.key(index + 1) === '(';
      const span = isCall ? outline.listed(index + 1)[position] : undefined;
      if (!span) return [];
      return outline.key(span.start) === 'NULL' ? [null] : constantsIn(outline.tokens.slice(span.start, span.end));
    });
  });
}

/** Makes the calls of one callable. */
export class Caller {
  private readonly random = new Random(SEED);
  private readonly design: OpenDesign;
  private readonly callable: Callable;
  private readonly reads: readonly Table[];
  private readonly probed: Cell[][];

  constructor(design: OpenDesign, callable: Callable, reads: readonly Table[]) {
    this.design = design;
    this.callable = callable;
    this.reads = callable.writes ? reads : [];
    this.probed = callable.types.map((_, position) => probedArguments(design, callable, position));
  }

  /** Lists of values for one argument: each list is as likely to be drawn from as the others. */
  private choices(position: number, rows: SmallDatabase): Cell[][] {
    const { tokens, types } = this.callable;
    const type = types[position] ?? '';
    const probed = this.probed[position] ?? [];
    if (/bool/.test(type)) return [['true', 'false']];
    const kind = kindOf({ name: '', type, notNull: false, computed: false }, []);
    const own = constantsIn(tokens).filter((value) => value !== '' && fits(value, kind));
    const cells = this.design.world.schema.tables.flatMap((table) =>
      storedColumns(table).flatMap(({ name }, index) =>
        tokens.some((token) => nameOf(token) === name.toLowerCase()) &&
        tokens.some((token) => nameOf(token) === lastPart(table.name))
          ? [
              (rows[table.name] ?? [])
                .flatMap((row) => row[index] ?? [])
                .filter((cell) => cell !== '' && fits(cell, kind)),
            ]
          : [],
      ),
    );
    if (kind === 'text' && !/text|char/.test(type)) return [probed];
    if (kind === 'text') {
      const texts = cells.flat().filter(isText);
      const isSearch = tokens.some(({ key }) => /^(I?LIKE|STRPOS|POSITION|STARTS_WITH)$/.test(key));
      const foldsCase = tokens.some(({ key }) => /^(LOWER|UPPER|ILIKE)$/.test(key));
      const parts = isSearch ? texts.flatMap((text) => [text.slice(0, 3), text.slice(1, 4), text.slice(-3)]) : [];
      const recased = foldsCase ? texts.filter((text) => /^[ -~]+$/.test(text)).map((text) => text.toUpperCase()) : [];
      return [probed, own, texts, parts.filter((part) => part && part === part.trim()), recased, SPECIAL_TEXT];
    }
    // An answer may guard against values that the prompt never meant, so these stay within what the author used.
    const known = [
      ...probed.flatMap((cell) => cell ?? []),
      ...own.flatMap((value) => around(value, kind)),
      ...cells.flat(),
    ];
    const least = Math.min(1, ...probed.filter(isNumber));
    const isMeant = (value: Constant): boolean =>
      (isNumber(value) ? value >= least : known.some((low) => low <= value)) && known.some((high) => high >= value);
    const near = (values: Constant[]): Constant[] =>
      values
        .filter((value) => fits(value, kind))
        .flatMap((value) => around(value, kind))
        .filter(isMeant);
    return [
      probed,
      near([...own, ...this.design.hints]),
      near(probed.flatMap((cell) => cell ?? [])),
      ...cells.map((each) => each.filter(isMeant)),
    ];
  }

  trials(rows: SmallDatabase, count: number, given: readonly string[]): Trial[] {
    const { name, types, sqlFor, query } = this.callable;
    const choices = types.map((_, position) =>
      this.choices(position, rows)
        .map(distinct)
        .filter((list) => list.length > 0),
    );
    if (choices.some((lists) => lists.length === 0)) return [];
    const draw = (): Cell[] => choices.map((lists) => this.random.pick(this.random.pick(lists)));
    // The short lists hold the boundaries, so on the dataset none of their values is left to chance.
    const aimed = (count < CALLS_ON_DATASET ? [] : choices).flatMap((lists, position) =>
      distinct(lists.filter(({ length }) => length <= CALLS_ON_DATASET).flat()).map((cell) =>
        draw().with(position, cell),
      ),
    );
    const drawn = [...aimed, ...Array.from({ length: count }, draw)];
    return [...new Map(drawn.map((cells) => [JSON.stringify(cells), cells])).values()].map((cells) => {
      const sql = sqlFor(cells.map(literal).join(', '));
      const isOdd = cells.some((cell) => isText(cell) && SPECIAL_TEXT.includes(cell));
      return {
        matter: `rows ${name}`,
        point: [...given, sql].join(),
        given,
        sql,
        mustRefuse:
          !isOdd && this.design.probes.some(({ expect, sql: probe }) => expect === 'fails' && probe.includes(name)),
        mustTake: !isOdd,
        mustAgree: true,
        reads: this.reads,
        query: query?.replace(
          /\$(\d+)/g,
          (_, number) => `CAST(${literal(cells[Number(number) - 1] ?? null)} AS ${types[Number(number) - 1]})`,
        ),
      };
    });
  }
}
