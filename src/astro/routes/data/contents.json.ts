import type { APIRoute } from 'astro';
import { contents } from '../../content/site-course.ts';

export const GET: APIRoute = () => Response.json(contents);
