import type { FunctionComponent } from 'preact';
import type { Contents } from '../core/contents.ts';
import type { Dataset } from '../core/dataset.ts';
import type { Exercise, Lock } from '../core/exercise.ts';
import type { Seed } from '../core/notebook-seed.ts';
import type { DatasetDescription, EditableData } from '../core/outcome.ts';
import type { Change, ExerciseProgress, SaveProblem } from '../core/progress.ts';
import type { FigureRunner } from '../figures/figure-runner.ts';
import type { Download } from './page/download.ts';

export interface DatasetFile {
  dataset: Dataset;
  description: DatasetDescription;
}

export interface ExerciseFile {
  exercise: Exercise;
  lock: Lock;
  /** Rendered from the author's text. A homework has no solution or discussion, and they are then empty. */
  html: { prompt: string; hints: string[]; solution: string; discussion: string };
  /** Its lesson is in a part of the course that shows query plans. */
  offersPlan?: true;
  /** For `refute`. */
  editable?: EditableData;
}

export interface Lessons {
  /** They say which lesson teaches each mistake. */
  contents: Download<Contents>;
  address(path: string): string;
}

/** A widget leaves out a link that its host does not have. */
export interface Links {
  lessons?: Lessons;
  /** The address of the notebook, and of one that holds `seed` if that is given. */
  notebook?(seed?: Seed): string;
}

/** What a panel is handed by the page that holds it. */
export interface Host {
  runner: FigureRunner;
  /** For figures, which follow the reader's typing and must not hold up `runner`. */
  figureRunner: FigureRunner;
  /** A name must always give the same download. */
  dataset(name: string): Download<DatasetFile>;
  links: Links;
}

/** Where the work on each exercise is kept. */
export interface WorkStore {
  read(id: string): ExerciseProgress;
  update(id: string, change: Change): SaveProblem | undefined;
  /** Calls `listener` after each change to one exercise, until the returned function is called. */
  watch(id: string, listener: () => void): () => void;
}

export interface ExerciseHost extends Host {
  /** An id must always give the same download. */
  exercise(id: string): Download<ExerciseFile>;
  work: WorkStore;
  /** A button, shown while work cannot be saved. */
  ExportWork?: FunctionComponent<{ class?: string }>;
  /** Shown under a correct verdict. */
  ExportReminder?: FunctionComponent;
}
