import { connectHtmx4 } from '../adapters/htmx4/adapter';
import { start } from '../start';

start('v4', connectHtmx4);
