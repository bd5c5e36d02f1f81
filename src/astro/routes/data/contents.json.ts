import type { APIRoute } from 'astro';
import { course } from '../../content/site-course.ts';
import { contentsOf } from '../../../course/contents.ts';

export const GET: APIRoute = () => Response.json(contentsOf(course));
