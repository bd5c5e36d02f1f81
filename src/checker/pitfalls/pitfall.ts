import type { Row } from '../../core/result.ts';
import type { Outline, Span } from '../../sql/outline.ts';
import type { Resolver } from '../../sql/resolver.ts';

/** SQL that has run, and what can be asked about it. Asking costs time, so a pitfall looks at the tree first. */
export interface Scene {
  outline: Outline;
  names(): Promise<Resolver>;
  /** The first row that a query of ours gives on the data at hand. Undefined also if it fails. */
  firstRow(query: string): Promise<Row | undefined>;
}

export interface Sighting {
  at: Span;
  message: string;
}

/** Finds the first place where SQL is valid, but cannot be what its writer meant. */
export type Pitfall = (scene: Scene) => Sighting | undefined | Promise<Sighting | undefined>;
