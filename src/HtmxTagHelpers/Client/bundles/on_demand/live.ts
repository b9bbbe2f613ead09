import { followSubscriptions } from '../../features/live/subscribers';

followSubscriptions();
