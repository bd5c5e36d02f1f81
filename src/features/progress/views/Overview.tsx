import type { ComponentChildren, JSX } from 'preact';
import { lessonsIn, type Contents } from '../../../core/contents.ts';
import { removedWork, reviewOf, type ListedMistake } from '../review.ts';
import { nextStop, standingOf, tallyOf, type Standing } from '../standing.ts';
import { unreadableIn } from '../unreadable.ts';
import { ChapterList } from './ChapterList.tsx';
import { Clearing } from './Clearing.tsx';
import { Removed, UnreadableEntries } from './Leftovers.tsx';
import { ReviewList } from './ReviewList.tsx';
import { Summary } from './Summary.tsx';
import { Transfer } from './Transfer.tsx';
import { useStore } from './use-store.ts';

interface Props {
  contents: Contents;
  mistakes: ListedMistake[];
  /** Shown under export and import. */
  children?: ComponentChildren;
}

const NEWCOMER: Standing = { exercises: new Map(), lessonsRead: new Set() };

/** What grows with the reader's work comes last, so that nothing moves as the page wakes. */
export function Overview({ contents, mistakes, children }: Props): JSX.Element {
  const standing = useStore(standingOf) ?? NEWCOMER;
  const unreadable = useStore(unreadableIn) ?? [];
  const review = reviewOf(contents, mistakes, standing);
  return (
    <div class="rowcraft overview not-content">
      <Summary
        stop={nextStop(contents, standing)}
        tally={tallyOf(lessonsIn(contents), standing)}
        toReview={review.mistakes.length + review.neededSolution.length}
      />
      <div class="keeping">
        <Transfer unreadable={unreadable.length} hasWork={standing.exercises.size + standing.lessonsRead.size > 0} />
        {children}
        <Clearing />
      </div>
      <div class="record">
        <ChapterList contents={contents} standing={standing} />
        <ReviewList review={review} />
        <Removed work={removedWork(contents, standing)} />
        <UnreadableEntries entries={unreadable} contents={contents} />
      </div>
    </div>
  );
}
