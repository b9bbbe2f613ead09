export { save as read } from '../../features/downloads';
