import type { JSX } from 'preact';
import type { Catalogue, CatalogueEntry } from '../../../core/catalogue.ts';
import { groupBy } from '../../../core/group-by.ts';
import { KINDS } from '../../../core/kinds.ts';
import { ENGINES } from '../../../engine/engines.ts';
import { href } from '../../../runtime/downloads/href.ts';
import { StandingMark } from '../../../widgets/workspace/StandingMark.tsx';
import type { Place } from '../../../widgets/workspace/use-place.ts';
import { pathOf, type Status } from '../../progress/standing.ts';
import { markOf } from './question-of.tsx';
import { tagsOf } from './Tags.tsx';

interface Props {
  catalogue: Catalogue;
  entries: CatalogueEntry[];
  statusOf(id: string): Status;
  /** Absent until the page wakes. A link then leads to the exercise in its lesson, which needs no script. */
  place?: Place;
}

export function ExerciseList({ catalogue, entries, statusOf, place }: Props): JSX.Element {
  const byChapter = groupBy(entries, ({ chapter }) => chapter);
  const factsOf = (exercise: CatalogueEntry): string =>
    [
      ...tagsOf({ exercise, catalogue }).map(({ text }) => text),
      exercise.kind !== 'query' && KINDS[exercise.kind].title,
      ENGINES[exercise.engine].label,
    ]
      .filter(Boolean)
      .join(' · ');
  return (
    <div class="exercise-list">
      {catalogue.contents
        .filter(({ slug }) => byChapter.has(slug))
        .map(({ slug, title }) => (
          <section key={slug}>
            <h2>{title}</h2>
            {/* A list that has grown must not count as near, or keep its old height. */}
            <ul key={byChapter.get(slug)?.length} class="long-list" style={{ '--rows': byChapter.get(slug)?.length }}>
              {byChapter.get(slug)?.map((exercise) => (
                <li key={exercise.id}>
                  <StandingMark state={markOf(statusOf(exercise.id))} />
                  <a {...(place?.linkTo(exercise.id) ?? { href: href(pathOf({ lesson: exercise.lesson, exercise })) })}>
                    {exercise.title}
                  </a>
                  <span class="aside">{factsOf(exercise)}</span>
                </li>
              ))}
            </ul>
          </section>
        ))}
    </div>
  );
}
