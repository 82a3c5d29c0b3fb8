import { join } from 'node:path';

export const PROJECT_ROOT: string = join(import.meta.dirname, '..');
