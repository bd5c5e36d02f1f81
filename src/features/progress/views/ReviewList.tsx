import type { JSX } from 'preact';
import type { Review } from '../review.ts';
import { Message } from '../../../figures/parts/Message.tsx';
import { href } from '../../../runtime/downloads/href.ts';
import { StopLink } from './ChapterList.tsx';

export function ReviewList({ review: { mistakes, neededSolution } }: { review: Review }): JSX.Element {
  return (
    <section id="review">
      <h2>To review</h2>
      <p class="aside">
        {mistakes.length + neededSolution.length === 0
          ? 'Nothing yet. Mistakes that you make more than once will gather here, with exercises whose solution you needed.'
          : 'Solve an exercise, then reset it on another day and solve it again. It then leaves this list, with its mistakes.'}
      </p>
      {mistakes.length > 0 && (
        <>
          <h3 class="eyebrow">Mistakes that recur</h3>
          <ul class="ruled">
            {mistakes.map(({ name, title, times, taughtIn, metIn }) => (
              <li key={name}>
                <p class="row">
                  <b>
                    <Message text={title} />
                  </b>
                  <span class="status">{times} times</span>
                </p>
                {taughtIn && (
                  <p class="aside">
                    Taught in <a href={href(taughtIn.path)}>{taughtIn.title}</a>
                  </p>
                )}
                <p class="aside">Met in {metIn.map((stop, index) => [index > 0 && ', ', <StopLink stop={stop} />])}</p>
              </li>
            ))}
          </ul>
        </>
      )}
      {neededSolution.length > 0 && (
        <>
          <h3 class="eyebrow">You needed the solution</h3>
          <ul class="ruled">
            {neededSolution.map((stop) => (
              <li key={stop.exercise.id}>
                <p class="row">
                  <StopLink stop={stop} />
                  <span class="status">{stop.isSolved ? 'solved since' : 'not solved yet'}</span>
                </p>
                <p class="aside">{stop.lesson.title}</p>
              </li>
            ))}
          </ul>
        </>
      )}
    </section>
  );
}
