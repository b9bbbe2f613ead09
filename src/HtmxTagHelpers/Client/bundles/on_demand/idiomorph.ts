export { morphOnHtmx2 as morph } from '../../adapters/htmx2/morph';
