import { noticesWithLicences } from '../site/notices.ts';

// The mark tells a browser that this is UTF-8, since static hosts may not.
export const GET = (): Response => new Response(`\uFEFF${noticesWithLicences()}`);
