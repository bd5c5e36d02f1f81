import { attempt, FailureError } from '../../../core/failure.ts';
import type { Counterexample } from '../../../core/verdict.ts';
import { rowCount } from '../../generate/integrity.ts';
import { symptomOf, type MistakeName } from '../../mistakes/catalogue.ts';
import type { Slip } from '../../mistakes/repair.ts';
import { fitsEvidence, RULES } from '../../mistakes/rules.ts';
import { CONDITION_RULES } from '../../mistakes/condition-rules.ts';
import type { Comparator, Difference } from '../../search/comparator.ts';
import { counterexampleOf } from '../../search/counterexample.ts';
import { refine } from '../../search/refine.ts';
import { touch } from './align/change.ts';
import { sizeOf } from './align/reading.ts';
import { Correction } from './correction.ts';
import { quoted, type Site } from './site.ts';
import type { Trial, Trials } from './trials.ts';
import { describeAddition } from './words/additions.ts';
import { pointers, type Description } from './words/description.ts';
import { describeMove } from './words/moves.ts';
import { describeRemoval } from './words/removals.ts';
import { describeReplacement } from './words/replacements.ts';

const MAX_SLIPS = 40;

/** What one step is for. It is learnt from the answer with every other step taken. */
export class StepExplainer {
  private readonly trials: Trials;
  private readonly site: Site;
  private readonly withoutStep: string;

  constructor(trials: Trials, site: Site) {
    this.trials = trials;
    this.site = site;
    this.withoutStep = site.correction.answer.edited(site.correction.editsWithout(site.piece));
  }

  /** The step only names a table. One mistake can take several such, and each needs its own words. */
  private get onlyNamesTable(): boolean {
    const { added, removed, clause } = this.site;
    return removed.length === 0 && (added.at(-1) === '.' || (clause === 'FROM' && added[0] === 'AS'));
  }

  private async failures(): Promise<{ trial: Trial; difference: Difference }[]> {
    const failed = await this.trials.failedBy(this.withoutStep);
    return failed.flatMap((trial) => {
      const difference = trial.differences.get(this.withoutStep);
      return difference && difference.kind !== 'failure' ? { trial, difference } : [];
    });
  }

  private async shows({ repair: { evidence } }: Slip, trials: Trial[]): Promise<boolean> {
    for (const trial of evidence ? trials : []) {
      await this.trials.load(trial);
      const shown = await attempt(this.trials.sandbox.scratch.execute(evidence ?? '', 1));
      if (!(shown instanceof FailureError) && shown.rows.length > 0) return true;
    }
    return !evidence;
  }

  /** A named mistake whose own repair, at the same place, would do as well as the step. */
  private async slipBehind(slips: readonly Slip[]): Promise<Slip | undefined> {
    const { correction, piece } = this.site;
    const isHere = ({ repair }: Slip, { before }: typeof piece): boolean =>
      repair.edits.some((edit) => touch(edit, before));
    const isRemoval = ({ after }: typeof piece): boolean => sizeOf(after) === 0;
    // Another repair may work here too, but it is not the reader's mistake unless it is the same kind of edit.
    const isAlike = ({ repair }: Slip): boolean =>
      new Correction(correction.reading, repair.edits).pieces.some(
        (own) => touch(own.before, piece.before) && isRemoval(own) === isRemoval(piece),
      );
    // A repair may also adjust other places, such as a count beside a join, and its name is not about those.
    const isAbout = (slip: Slip): boolean =>
      this.onlyNamesTable ||
      touch(slip.repair.at, piece.before) ||
      slip.repair.edits.every((edit) => touch(edit, piece.before)) ||
      correction.pieces.length === 1;
    const near = slips
      .filter((slip) => isHere(slip, piece) && isAbout(slip) && !CONDITION_RULES.includes(slip.rule))
      .slice(0, MAX_SLIPS);
    const versions = near.map((slip) =>
      [[piece], correction.pieces.filter((other) => isHere(slip, other))].map((replaced) =>
        correction.answer.edited([...slip.repair.edits, ...correction.editsWithout(...replaced)]),
      ),
    );
    const passing = await this.trials.passing(versions.flat());
    const failures = await this.failures();
    for (const slip of near.filter((slip, at) => versions[at]?.some((sql) => passing.has(sql)) && isAlike(slip))) {
      const fits = failures.length === 0 || failures.some(({ difference }) => fitsEvidence(slip.rule, difference));
      if (
        fits &&
        (await this.shows(
          slip,
          failures.map(({ trial }) => trial),
        ))
      )
        return slip;
    }
    return undefined;
  }

  async describe(slips: readonly Slip[]): Promise<Description> {
    const { site } = this;
    const moved = describeMove(site);
    if (moved?.[1] || (moved && sizeOf(site.piece.before) === 0)) return moved;
    const slip = await this.slipBehind(slips);
    if (slip && this.onlyNamesTable) return [describeAddition(site)[0], slip.rule.name];
    if (slip && site.drops('NATURAL')) return [describeRemoval(site)[0], slip.rule.name];
    if (slip) {
      const at = sizeOf(slip.repair.at) > 0 ? `Look at ${quoted(site.answer.outline, slip.repair.at)}. ` : '';
      return [at + symptomOf(slip.rule.name) + pointers(site), slip.rule.name];
    }

    const isAddition = sizeOf(site.piece.before) === 0;
    const describe = isAddition
      ? describeAddition
      : sizeOf(site.piece.after) === 0
        ? describeRemoval
        : describeReplacement;
    const [says, name] = moved ?? describe(site);
    const differences = (await this.failures()).map(({ difference }) => difference);
    return [says + this.effectOf(differences), this.fits(name, differences) ? name : undefined];
  }

  private fits(name: MistakeName | undefined, differences: Difference[]): boolean {
    const rule = RULES.find((candidate) => candidate.name === name);
    return !rule || differences.length === 0 || differences.some((difference) => fitsEvidence(rule, difference));
  }

  /** Said only of a changed condition, and only where all the evidence points one way. */
  private effectOf(differences: Difference[]): string {
    const { piece, clause } = this.site;
    const comparisons = differences.flatMap(({ kind, comparisons }) => (kind === 'rows' ? comparisons : []));
    const isChanged = sizeOf(piece.before) > 0 && sizeOf(piece.after) > 0 && ['WHERE', 'HAVING', 'ON'].includes(clause);
    // With other steps to take first, the reader's own result may show something else.
    if (!isChanged || this.site.correction.pieces.length > 1 || comparisons.length === 0 || this.trials.subject.writes)
      return '';
    if (comparisons.every(({ missing }) => missing.length === 0))
      return ' The test keeps rows that do not belong in the result.';
    return comparisons.every(({ extra }) => extra.length === 0)
      ? ' The test leaves out rows that belong in the result.'
      : '';
  }

  /** A few rows on which this step matters, with the result that the answer as it stands gives there. */
  async evidence(): Promise<Counterexample | undefined> {
    const { trials } = this;
    const [alone, answer] = [await trials.candidate(this.withoutStep), await trials.candidate(trials.subject.sql)];
    if (!alone || !answer) return undefined;
    const both: Comparator = async (data) => {
      if (!(await alone.comparator(data)).difference) return {};
      if (trials.subject.writes) await data.reset();
      return answer.comparator(data);
    };
    const [first] = (await this.failures()).map(({ trial }) => trial.rows).sort((a, b) => rowCount(a) - rowCount(b));
    const { database, difference } = first ? await trials.sandbox.confirm(both, first) : {};
    const proof = database && difference && (await refine(trials.sandbox, both, { database, difference }));
    trials.release();
    return proof && counterexampleOf(trials.sandbox, proof.database, proof.difference);
  }
}
