import type { Outline } from '../../sql/outline.ts';
import type { Resolver } from '../../sql/resolver.ts';
import type { Rewrite } from '../rewrites/rewrite.ts';
import type { MistakeName } from './catalogue.ts';

export interface Suspect {
  answer: Outline;
  solution: Outline;
  /** What the names in the answer mean, and those in the solution. */
  names: Resolver;
  solutionNames: Resolver;
}

export interface Repair extends Rewrite {
  /** A query that must return a row on the counterexample for the mistake to be claimed. */
  evidence?: string;
}

/** A mistake is claimed only when undoing it makes the answer agree with the solution. */
export interface Rule {
  name: MistakeName;
  repairs(suspect: Suspect): Repair[];
  /** The pattern is so specific that a right result on the counterexample proves the mistake, even if other faults remain. */
  telling?: boolean;
  /** Its repair can also change the engine's plan, and so fix a result by luck where there is no NULL at all. */
  needsNull?: boolean;
  /** Its explanation speaks of rows that are lost, or of rows that get through, so the evidence must have some. */
  causes?: 'missing' | 'extra';
}

const MAX_REPAIRS_PER_RULE = 40;

/** A repair, and the rule that offers it. */
export interface Slip {
  rule: Rule;
  repair: Repair;
}

export const slipsBy = (rules: readonly Rule[], suspect: Suspect): Slip[] =>
  rules.flatMap((rule) =>
    rule
      .repairs(suspect)
      .slice(0, MAX_REPAIRS_PER_RULE)
      .map((repair) => ({ rule, repair })),
  );
