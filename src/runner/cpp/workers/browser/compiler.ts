import { openBrowserShelf } from '../../delivery/browser-shelf.ts';
import { compiling } from '../compiling.ts';
import { listen } from './listen.ts';

listen(compiling(openBrowserShelf));
