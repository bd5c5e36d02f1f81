import { distinct } from '../../core/distinct.ts';
import type { Engine } from '../../engine/engine.ts';
import { attempt, FailureError } from '../../core/failure.ts';
import { Random } from '../../core/random.ts';
import { storedColumns, type Cell, type SmallDatabase, type Table } from '../../core/schema.ts';
import { Outline } from '../../sql/outline.ts';
import { literal } from '../../sql/quote.ts';
import { splitStatements, type Statement } from '../../sql/tokens/statements.ts';
import { nameOf, type Token } from '../../sql/tokens/tokens.ts';
import type { Constant } from '../generate/aims.ts';
import { Integrity, plainName, rowCount } from '../generate/integrity.ts';
import { Sandbox } from '../search/sandbox.ts';
import { constantsIn, definesQuery, definesTable, unfolded } from './rules.ts';
import { tableName } from './statements.ts';
import type { Site } from './subject.ts';
import type { Trial } from './trial.ts';
import { around, fits, isNumber, isText, kindOf } from './values.ts';

/** A view, a function, a procedure or a prepared statement that the reader was asked for. */
interface Callable {
  name: string;
  types: string[];
  tokens: Token[];
  sqlFor: (list: string) => string;
  /** Its query, if it is just one. */
  query?: string;
  refresh?: string;
  writes: boolean;
}

const SEED = 20_250_701;
const TRIAL_SHARE = 0.4;
const CALLS_ON_DATASET = 40;
const CALLS_ON_GENERATED = 4;
const MOST_GENERATED_ROWS = 120;
/** Each means something in a pattern. */
const SPECIAL_TEXT = ['.', '%', '_', '\\', '*', '(', "'", 'other'];

const ROUTINES = `SELECT name, 'e', array_to_json(parameter_types::text[])::text FROM pg_prepared_statements WHERE from_sql
  UNION ALL SELECT oid::regproc::text, prokind::text, to_json(ARRAY(SELECT format_type(unnest(proargtypes), NULL)))::text FROM pg_proc
  WHERE oid >= 16384 AND prokind IN ('f', 'p') AND prorettype <> 'trigger'::regtype ORDER BY 1, 3`;

const lastPart = (name: string): string => name.split('.').at(-1)?.replaceAll('"', '').toLowerCase() ?? '';

function queryIn(statement: Statement): string | undefined {
  const start = statement.tokens.find(
    ({ key }, index) => ['SELECT', 'WITH'].includes(key) && statement.tokens[index - 1]?.key === 'AS',
  );
  return (
    start && statement.sql.slice(start.from - statement.from).replace(/\bWITH\s+(\w+\s+)?(DATA|CHECK\s+OPTION)$/i, '')
  );
}

async function callablesOf({ database, script, brief, world }: Site): Promise<Callable[]> {
  const definitionOf = (name: string): Statement | undefined =>
    brief.spells(lastPart(name))
      ? script.findLast(
          (each) => definesQuery(each) && each.tokens.slice(1, 9).some((token) => nameOf(token) === lastPart(name)),
        )
      : undefined;
  const callables: Callable[] = [];
  for (const { name } of world.schema.views) {
    const definition = definitionOf(name);
    if (!definition) continue;
    const view = name.split('.').map(plainName).join('.');
    const named = (await database.compile(`SELECT * FROM ${view}`)).filter((column) => brief.names(column));
    const isStored = definition.tokens.some(({ key }) => key === 'MATERIALIZED');
    if (named.length === 0) continue;
    callables.push({
      name,
      types: [],
      tokens: definition.tokens,
      sqlFor: () => `SELECT ${named.map(plainName).join(', ')} FROM ${view}`,
      query: queryIn(definition),
      refresh: isStored ? `REFRESH MATERIALIZED VIEW ${view}` : undefined,
      writes: false,
    });
  }
  const hasRoutines = database.dialect === 'postgres' && script.some(definesQuery);
  for (const [routine, kind, types] of hasRoutines ? (await database.execute(ROUTINES)).rows : []) {
    const name = String(routine);
    const definition = definitionOf(name);
    if (!definition) continue;
    const tokens = unfolded(definition, 'postgres');
    const verb = kind === 'e' ? 'EXECUTE' : kind === 'p' ? 'CALL' : 'SELECT * FROM';
    callables.push({
      name,
      types: JSON.parse(String(types)) as string[],
      tokens,
      sqlFor: (list) => (kind === 'e' && !list ? `${verb} ${name}` : `${verb} ${name}(${list})`),
      query: kind === 'e' ? queryIn(definition) : undefined,
      writes: kind === 'p' || tokens.some(({ key }) => ['INSERT', 'UPDATE', 'DELETE', 'MERGE'].includes(key)),
    });
  }
  return callables.filter(({ tokens }) => !tokens.some(({ key }) => /RANDOM|UUID/.test(key)));
}

/** What the author's probes pass at each position. It shows what sort of argument the prompt allows. */
function probedArguments({ probes }: Site, { name }: Callable, position: number): Cell[] {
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
class Caller {
  private readonly random = new Random(SEED);
  private readonly site: Site;
  private readonly callable: Callable;
  private readonly reads: readonly Table[];
  private readonly probed: Cell[][];

  constructor(site: Site, callable: Callable, reads: readonly Table[]) {
    this.site = site;
    this.callable = callable;
    this.reads = callable.writes ? reads : [];
    this.probed = callable.types.map((_, position) => probedArguments(site, callable, position));
  }

  /** Lists of values for one argument: each list is as likely to be drawn from as the others. */
  private choices(position: number, rows: SmallDatabase): Cell[][] {
    const { tokens, types } = this.callable;
    const type = types[position] ?? '';
    const probed = this.probed[position] ?? [];
    if (/bool/.test(type)) return [['true', 'false']];
    const kind = kindOf({ name: '', type, notNull: false, computed: false }, []);
    const own = constantsIn(tokens).filter((value) => value !== '' && fits(value, kind));
    const cells = this.site.world.schema.tables.flatMap((table) =>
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
      near([...own, ...this.site.hints]),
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
          !isOdd && this.site.probes.some(({ expect, sql: probe }) => expect === 'fails' && probe.includes(name)),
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

/** Small databases for the solution's tables, aimed at the queries of the solution and of the answer. */
async function generated(engine: Engine, site: Site): Promise<{ databases: SmallDatabase[]; tables: string[] }> {
  const { world, script, answer } = site;
  const textOf = (statements: Statement[]): string =>
    statements
      .filter(definesQuery)
      .map(
        (each) =>
          queryIn(each) ??
          unfolded(each, engine.name)
            .map(({ text }) => text)
            .join(' '),
      )
      .join(';\n');
  const tablesOnly = [world.script, ...script.filter(definesTable).map(({ sql }) => sql)].join('\n;\n');
  const queries = [textOf(script), textOf(splitStatements(answer, engine.name))].filter(Boolean);
  const bare = {
    ...world,
    script: tablesOnly,
    schema: { ...world.schema, views: world.schema.views.filter(({ name }) => site.brief.hasView(name)) },
  };
  return Sandbox.use(engine, bare, queries, false, async (sandbox) => {
    const generator = sandbox.newGenerator();
    const databases: SmallDatabase[] = [];
    for (let count = 0; count < engine.trials * TRIAL_SHARE && sandbox.plan.tables.length > 0; count++) {
      const candidate = generator.next();
      if (rowCount(candidate) > MOST_GENERATED_ROWS) continue;
      const { database } = await sandbox.glance(async () => ({}), candidate, generator);
      databases.push(await sandbox.admit(database));
    }
    return { databases, tables: sandbox.plan.tables.map(({ table }) => table.name) };
  });
}

/** Statements that empty some tables, and first those that refer to them. */
function emptying(
  { world: { schema, script: created }, database, script, answer }: Site,
  names: readonly string[],
): string[] {
  const emptied = new Set(names);
  for (const { name, foreignKeys } of schema.tables)
    if (foreignKeys.some((key) => emptied.has(key.table))) emptied.add(name);
  const tables = schema.tables
    .filter(({ name }) => emptied.has(name))
    .map(tableName)
    .reverse();
  // TRUNCATE is far quicker, but a trigger would not see the rows go.
  const hasTrigger = /\bTRIGGER\b/i.test([created, answer, ...script.map(({ sql }) => sql)].join());
  return database.dialect === 'postgres' && !hasTrigger
    ? [`TRUNCATE ${tables.join(', ')} CASCADE`]
    : tables.map((table) => `DELETE FROM ${table}`);
}

/** Calls of what the solution defines, on the dataset and then on generated data. `reads` are the tables to compare. */
export async function callTrials(
  engine: Engine,
  site: Site,
  reads: readonly Table[],
  isLarge: boolean,
): Promise<Trial[]> {
  const { world } = site;
  const callables = await callablesOf(site);
  if (callables.length === 0) return [];
  const callers = callables.map((callable) => new Caller(site, callable, reads));
  const refreshes = distinct(callables.flatMap(({ refresh }) => refresh ?? []));
  const trials = callers.flatMap((caller) =>
    caller.trials(world.samples ?? {}, isLarge ? CALLS_ON_GENERATED : CALLS_ON_DATASET, refreshes),
  );
  // Where the solution's tables cannot be made apart from its data, the dataset must do.
  const made = await attempt(generated(engine, site));
  if (made instanceof FailureError) return trials;
  const integrity = new Integrity(world.schema);
  const empties = emptying(site, made.tables);
  const givenFor = (rows: SmallDatabase): string[] | undefined => {
    const inserts = integrity.script(rows, engine.name);
    if (inserts === undefined || inserts.startsWith('BEGIN')) return undefined;
    const overriding = site.mayHaveIdentity ? ' OVERRIDING SYSTEM VALUE' : '';
    const statements = splitStatements(inserts, engine.name).map(({ sql }) =>
      sql.replace(') VALUES\n  ', `)${overriding} VALUES `),
    );
    return [...statements, ...refreshes];
  };
  const onData = (trial: Trial, rows: SmallDatabase, given: readonly string[]): Trial => {
    const on = (fewer: SmallDatabase): Trial | undefined => {
      const inserts = givenFor(fewer);
      return inserts && onData(trial, fewer, inserts);
    };
    return { ...trial, given, point: [...given, trial.sql].join(), data: { rows, empties, on } };
  };
  for (const rows of made.databases) {
    const given = givenFor(rows);
    if (!given) continue;
    for (const caller of callers)
      trials.push(...caller.trials(rows, CALLS_ON_GENERATED, given).map((trial) => onData(trial, rows, given)));
  }
  return trials;
}
