import type { APIRoute } from 'astro';
import { course } from '../../components/site/site-course.ts';
import { contentsOf } from '../../course/contents.ts';

export const GET: APIRoute = () => Response.json(contentsOf(course));
