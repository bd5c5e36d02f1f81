import type { Contents, ListedLesson } from '../core/contents.ts';
import type { Course, Lesson } from './course.ts';

const WORDS_A_MINUTE = 150;
const MINUTES_AN_EXAMPLE = 1;

function listLesson({ exercises, settings }: Course, lesson: Lesson): ListedLesson {
  const mistakes = Object.keys(settings.mistakes).filter((name) => settings.mistakes[name] === lesson.url);
  return {
    url: lesson.url,
    title: lesson.title,
    minutes: Math.ceil(lesson.words / WORDS_A_MINUTE + lesson.examples.length * MINUTES_AN_EXAMPLE),
    exercises: exercises
      .flatMap((entry) => (entry.lesson === lesson && entry.exercise ? [entry.exercise] : []))
      .map(({ id, title, kind, engine }) => ({ id, title, kind, engine })),
    ...(mistakes.length > 0 && { mistakes }),
  };
}

export const contentsOf = (course: Course): Contents =>
  course.chapters
    .filter(({ lessons }) => lessons.length > 0)
    .map(({ slug, title, part, lessons }) => ({
      slug,
      title,
      part,
      lessons: lessons.map((lesson) => listLesson(course, lesson)),
    }));
