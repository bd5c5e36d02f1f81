import type { Contents, ListedLesson } from '../core/contents.ts';
import type { Course, Lesson } from './course.ts';
import { readText } from './yaml-file.ts';

const WORDS_A_MINUTE = 150;
const MINUTES_AN_EXAMPLE = 1;

function listLesson({ exercises }: Course, lesson: Lesson): ListedLesson {
  const words = readText(lesson.file).split(/\s+/).length;
  return {
    url: lesson.url,
    title: lesson.title,
    minutes: Math.ceil(words / WORDS_A_MINUTE + lesson.examples.length * MINUTES_AN_EXAMPLE),
    exercises: exercises
      .flatMap((entry) => (entry.lesson === lesson && entry.exercise ? [entry.exercise] : []))
      .map(({ id, title, kind, engine }) => ({ id, title, kind, engine })),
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
