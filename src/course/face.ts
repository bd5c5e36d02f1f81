import { engineNameSchema } from '../core/exercise.ts';
import { FEATURES } from '../core/features.ts';
import { z } from '../core/zod.ts';
import { SLUG } from './slug.ts';

const text = z.string().trim().min(1);

/** How a course presents itself. These may be written in `course.yaml`, or given to the integration. */
export const faceSchema = z.strictObject({
  id: z
    .string()
    .regex(SLUG, 'it must be lower-case words and numbers joined by hyphens')
    .optional()
    .describe(
      "Keeps readers' work apart from that of other courses on the same host. A new id hides their saved work.",
    ),
  title: text.optional().describe('The name of the course, on every page. It needs an id.'),
  description: text.optional().describe('A sentence for search engines, on pages that have none of their own.'),
  logo: z
    .string()
    .regex(/\.(svg|png|jpg|gif)$/, 'it must name an .svg, .png, .jpg or .gif file')
    .optional()
    .describe("An image in the content folder, shown beside the title and as the page's icon."),
  color: z
    .string({ error: "it must be a color in quotes, such as '#0b6e4f'" })
    .regex(/^#([0-9a-fA-F]{3}){1,2}$/, "it must be a color in quotes, such as '#0b6e4f'")
    .optional()
    .describe(
      "Of links and buttons, in quotes, such as '#0b6e4f'. It is made darker or lighter where text needs that.",
    ),
  links: z
    .array(
      z.strictObject({
        label: text.describe('The words of the link.'),
        url: z
          .string()
          .regex(/^(\/(?!\/)|https?:\/\/|mailto:)/, 'it must start with /, https://, http:// or mailto:')
          .describe("A full address, or a path from the site's root."),
      }),
    )
    .optional()
    .describe('More links for the header.'),
  engines: z
    .array(engineNameSchema)
    .optional()
    .describe('Engines for the notebook and homework to offer, besides SQLite and those that the content uses.'),
  features: z
    .partialRecord(z.enum(FEATURES), z.boolean())
    .optional()
    .describe('Each feature is on unless it is set to false here.'),
});

export type Face = z.infer<typeof faceSchema>;
