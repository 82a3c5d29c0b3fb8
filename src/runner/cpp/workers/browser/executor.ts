import { executing } from '../executing.ts';
import { listen } from './listen.ts';

listen(executing);
