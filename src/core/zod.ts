import { z } from 'zod';

// Zod would otherwise try `eval`, which the site's Content-Security-Policy forbids and reports.
z.config({ jitless: true });

export { z };
