export { holdInvalidSubmits } from '../../features/validation/submits';
