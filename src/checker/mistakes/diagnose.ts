import type { Database } from '../../engine/engine.ts';
import { remembering } from '../../engine/remembering.ts';
import { attempt, FailureError } from '../../core/failure.ts';
import type { Place } from '../../core/outcome.ts';
import type { Row } from '../../core/result.ts';
import type { Mistake } from '../../core/verdict.ts';
import { literalOf } from '../../sql/conditions.ts';
import { Outline } from '../../sql/outline.ts';
import { isOuter } from '../../sql/queries.ts';
import { Resolver } from '../../sql/resolver.ts';
import type { Node, Span } from '../../sql/tree/nodes.ts';
import type { Sandbox } from '../search/sandbox.ts';
import type { Comparator, Compared } from '../search/comparator.ts';
import { findDifference, type Effort } from '../search/search.ts';
import type { Proof } from '../search/proof.ts';
import { mistakeNamed, type MistakeName } from './catalogue.ts';
import { CONDITION_RULES } from './condition-rules.ts';
import { copiedValue, ignoresData, namesIn } from './hard-coded.ts';
import { JOIN_RULES } from './join-rules.ts';
import { slipsBy, type Repair, type Rule, type Suspect } from './repair.ts';
import { fitsEvidence, RULES } from './rules.ts';
import { MISSING_COMMA } from './typing-rules.ts';

const NULL_MAKERS = ['NULLIF', 'LAG', 'LEAD', 'MIN', 'MAX', 'SUM', 'AVG', '->>', '->', '/'];
const MAX_TOKENS = 1500;
/** How many repairs may be tried on further data, which is the costly part. */
const MAX_CONFIRMATIONS = 24;

export interface Case {
  sandbox: Sandbox;
  solution: string;
  answer: string;
  proof: Proof;
  comparatorFor(answer: string): Comparator;
  /** The data on which a repaired answer must agree. */
  effort: Effort;
  /** Whether a repaired answer has the right rows on the exercise's own dataset. */
  fixesToday?(answer: string): Promise<boolean>;
  /** One run on that dataset takes longer than a search of small ones. */
  isTodayLarge?: boolean;
  /** Set when the answer matches on the exercise's own dataset. */
  matchedToday?: { prompt: string; expected: readonly Row[] };
}

export interface Diagnosis {
  mistake: Mistake;
  /** In the answer's text. */
  place?: Place;
}

interface Candidate extends Repair {
  rule: Rule;
}

interface Finding {
  name: MistakeName;
  at?: Span;
}

/** Tries repairs of one wrong answer. */
class RepairTester {
  private confirmations = 0;
  private readonly details: Case;
  private readonly answer: Outline;
  /** Every repair is tried on the counterexample, where the solution and its variants always give the same. */
  private readonly onProof: Database;

  constructor(details: Case, answer: Outline) {
    this.details = details;
    this.answer = answer;
    const { scratch, writes } = details.sandbox;
    this.onProof = writes ? scratch : remembering(scratch);
  }

  private repaired(repairs: Candidate[]): string {
    return this.answer.edited(repairs.flatMap(({ edits }) => edits));
  }

  /** Wrong rows are fixed once they are right, whatever their order. */
  private comparatorOf(repairs: Candidate[]): Comparator {
    const comparator = this.details.comparatorFor(this.repaired(repairs));
    const wasOrder = this.details.proof.difference.kind === 'order';
    return async (data): Promise<Compared> => {
      const round = await comparator(data);
      return round.difference?.kind === 'order' && !wasOrder ? { fruitful: true } : round;
    };
  }

  /** The counterexample must be loaded. */
  async fixesProof(repairs: Candidate[]): Promise<boolean> {
    const { sandbox, proof } = this.details;
    const reset = async (): Promise<void> => void (await sandbox.admit(proof.database));
    for (const { evidence } of repairs) {
      const shown = evidence && (await attempt(sandbox.scratch.execute(evidence, 1)));
      if (shown && (shown instanceof FailureError || shown.rows.length === 0)) return false;
    }
    const { difference, fruitful } = await this.comparatorOf(repairs)({ database: this.onProof, reset, isWhole: true });
    if (sandbox.writes) await reset();
    return !difference && fruitful !== undefined;
  }

  async fixesAll(repairs: Candidate[]): Promise<boolean> {
    const { sandbox, effort, proof, fixesToday, isTodayLarge } = this.details;
    const holdsToday = async (): Promise<boolean> => (await fixesToday?.(this.repaired(repairs))) ?? true;
    if (!isTodayLarge && !(await holdsToday())) return false;
    if (++this.confirmations > MAX_CONFIRMATIONS) return false;
    const search = await findDifference(sandbox, this.comparatorOf(repairs), {
      ...effort,
      witnesses: [proof.database, ...effort.witnesses],
    });
    await sandbox.admit(proof.database);
    return !search.proof && (!isTodayLarge || (await holdsToday()));
  }
}

function* pairsOf(candidates: Candidate[], helpful: Candidate[]): Generator<Candidate[]> {
  // A second slip is most often beside one that already fixes the counterexample, a telling one or a wrong join.
  const leads = new Set([...helpful, ...candidates.filter(({ rule }) => rule.telling || JOIN_RULES.includes(rule))]);
  for (const lead of leads) {
    if (CONDITION_RULES.includes(lead.rule)) continue;
    for (const partner of candidates) {
      if (partner.rule !== lead.rule && (lead.rule.telling || !CONDITION_RULES.includes(partner.rule)))
        yield [lead, partner];
    }
  }
}

/** Whether the counterexample has a NULL that can affect the answer: in a column that it uses, or one that it makes itself. */
function showsNull({ sandbox, proof }: Case, { answer }: Suspect): boolean {
  const makesNull = (node: Node): boolean => {
    if (node.kind === 'source') return isOuter(node);
    if (node.kind === 'literal') return literalOf(answer, node) === 'NULL';
    return (
      node.kind === 'case' ||
      NULL_MAKERS.includes(node.kind === 'call' ? node.name : node.kind === 'binary' ? node.operator : '')
    );
  };
  return (
    answer.nodes.some(makesNull) ||
    sandbox.plan.tables.some(
      ({ table, columns, isRead }) =>
        isRead &&
        proof.database[table.name]?.some((row) => row.some((cell, at) => cell === null && columns[at]?.isNamed)),
    )
  );
}

async function byRepair(details: Case, suspect: Suspect, rules: Rule[]): Promise<Finding | undefined> {
  const tester = new RepairTester(details, suspect.answer);
  if (suspect.answer.tokens.length > MAX_TOKENS) return undefined;
  const hasNull = showsNull(details, suspect);
  const fitting = rules.filter((rule) => (hasNull || !rule.needsNull) && fitsEvidence(rule, details.proof.difference));
  const candidates = slipsBy(fitting, suspect).map(({ rule, repair }) => ({ ...repair, rule }));
  const findingOf = ({ rule, at }: Candidate): Finding => ({ name: rule.name, at });
  await details.sandbox.admit(details.proof.database);
  const helpful: Candidate[] = [];
  for (const candidate of candidates) {
    if (!(await tester.fixesProof([candidate]))) continue;
    if (await tester.fixesAll([candidate])) return findingOf(candidate);
    helpful.push(candidate);
  }
  const telling = helpful.find(({ rule }) => rule.telling);
  if (telling) return findingOf(telling);
  let tries = 2 * details.effort.trials;
  for (const pair of pairsOf(candidates, helpful)) {
    if (tries-- === 0) break;
    if (pair[0] && (await tester.fixesProof(pair)) && (await tester.fixesAll(pair))) return findingOf(pair[0]);
  }
  return undefined;
}

async function find(details: Case, suspect: Suspect): Promise<Finding | undefined> {
  const { kind, byChance } = details.proof.difference;
  const orderBy = suspect.answer.queries[0]?.orderBy;
  if (kind === 'columns') return (await byRepair(details, suspect, [MISSING_COMMA])) ?? { name: 'wrong-columns' };
  if (ignoresData(suspect) && !details.sandbox.writes) return { name: 'hard-coded-values' };
  if (kind === 'order' && !orderBy) return { name: 'missing-order' };
  if (byChance) {
    const sorts = suspect.answer.find('term').length > 0;
    return { name: sorts ? 'missing-tie-breaker' : 'missing-order', at: orderBy };
  }
  const repaired = await byRepair(details, suspect, RULES);
  if (repaired && !CONDITION_RULES.some(({ name }) => name === repaired.name)) return repaired;
  if (kind === 'order') return { name: 'wrong-order', at: orderBy };
  const { matchedToday } = details;
  const copied =
    matchedToday &&
    copiedValue(suspect, matchedToday.prompt, [...matchedToday.expected, ...namesIn(details.sandbox.world)]);
  return copied ? { name: 'hard-coded-values', at: copied } : repaired;
}

/** Names the mistake behind a counterexample, if the evidence supports one. */
export async function diagnose(details: Case): Promise<Diagnosis | undefined> {
  const { dialect } = details.sandbox.scratch;
  const answer = new Outline(details.answer, dialect);
  const solution = new Outline(details.solution, dialect);
  const { schema } = details.sandbox.world;
  const [names, solutionNames] = [new Resolver(answer, schema), new Resolver(solution, schema)];
  const finding = await find(details, { answer, solution, names, solutionNames });
  if (!finding) return undefined;
  const place = finding.at && answer.place(finding.at);
  return { mistake: mistakeNamed(finding.name), place: place && place.to > place.from ? place : undefined };
}
