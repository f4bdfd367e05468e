import { inversify } from './inversify.js';

export const contender = inversify(false);
