import { connectHtmx2 } from '../../adapters/htmx2/adapter';
import { start } from '../../start';

start('index', '2.0.11', connectHtmx2);
