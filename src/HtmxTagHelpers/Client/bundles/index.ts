import { connectHtmx2 } from '../adapters/htmx2/adapter';
import { start } from '../start';

start('index', connectHtmx2);
