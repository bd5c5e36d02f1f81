import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { selectionOf, sizeOf, without, type Selection, type Step } from '../../../core/syllabus.ts';
import { href } from '../../../runtime/downloads/href.ts';
import { labelsOf } from './exercise-labels.ts';
import type { OfferedChapter } from './matching.ts';

export interface Picking {
  picked: Selection;
  onPick(items: Selection, isPicked: boolean): void;
}

const countPicked = (items: Selection, picked: Selection): number => sizeOf(items) - sizeOf(without(items, picked));

/** A checkbox for one item, or for many. */
function Pick({
  items,
  picked,
  onPick,
  children,
}: Picking & { items: Selection; children: ComponentChildren }): JSX.Element {
  const count = countPicked(items, picked);
  const isAll = count === sizeOf(items);
  return (
    <label class="pick">
      <input
        type="checkbox"
        checked={isAll}
        indeterminate={count > 0 && !isAll}
        onChange={() => onPick(items, !isAll)}
      />
      <span>{children}</span>
    </label>
  );
}

const View = ({ url, title }: { url: string; title: string }): JSX.Element => (
  <a class="aside" href={href(url)} target="_blank" aria-label={`View ${title} in a new tab`}>
    View
  </a>
);

function LessonPicker({ step, ...picking }: Picking & { step: Step }): JSX.Element {
  const { url, title, minutes, isReading, exercises } = step;
  return (
    <li>
      <Pick items={selectionOf([step])} {...picking}>
        <strong>{title}</strong>
      </Pick>
      <ul aria-label={title}>
        {isReading && (
          <li class="pick-row">
            <Pick items={{ lessons: [url], exercises: [] }} {...picking}>
              Read the lesson<span class="sr-only"> {title}</span> <span class="aside">about {minutes} min</span>
            </Pick>
            <View url={url} title={title} />
          </li>
        )}
        {exercises.map((exercise) => (
          <li key={exercise.id} class="pick-row">
            <Pick items={{ lessons: [], exercises: [exercise.id] }} {...picking}>
              {exercise.title} <span class="aside">{labelsOf(exercise)}</span>
            </Pick>
            <View url={`${url}#${exercise.id}`} title={exercise.title} />
          </li>
        ))}
      </ul>
    </li>
  );
}

export function ChapterPicker({
  chapter,
  startsOpen,
  ...picking
}: Picking & { chapter: OfferedChapter; startsOpen: boolean }): JSX.Element {
  const [isOpen, setOpen] = useState(startsOpen);
  const items = selectionOf(chapter.steps);
  const count = countPicked(items, picking.picked);
  return (
    <li>
      <div class="chapter-row">
        <Pick items={items} {...picking}>
          <span class="sr-only">All of {chapter.title}</span>
        </Pick>
        <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          <strong>{chapter.title}</strong>{' '}
          <span class="aside">{count > 0 && `${count} of ${sizeOf(items)} picked`}</span>
        </button>
      </div>
      {isOpen && (
        <ul>
          {chapter.steps.map((step) => (
            <LessonPicker key={step.url} step={step} {...picking} />
          ))}
        </ul>
      )}
    </li>
  );
}
