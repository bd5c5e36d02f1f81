import type { APIRoute, GetStaticPaths } from 'astro';
import type { ExerciseFile } from '../../../components/running/site-data.ts';
import { highlightSql } from '../../../components/site/highlight.ts';
import { renderMarkdown } from '../../../components/site/markdown.ts';
import { course } from '../../../components/site/site-course.ts';
import { taskOf } from '../../../course/course.ts';
import type { Task } from '../../../model/exercise.ts';

export const getStaticPaths: GetStaticPaths = () =>
  course.exercises.flatMap((entry) => {
    const task = taskOf(course, entry);
    return task ? [{ params: { id: entry.id }, props: { ...task } }] : [];
  });

export const GET: APIRoute<Task> = async ({ props: { exercise, lock } }) => {
  const html = {
    hints: await Promise.all(exercise.hints.map(renderMarkdown)),
    solution: highlightSql(exercise.solution),
    discussion: await renderMarkdown(exercise.discussion),
  };
  return Response.json({ exercise, lock, html } satisfies ExerciseFile);
};
