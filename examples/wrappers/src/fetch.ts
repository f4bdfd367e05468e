import { toFetch } from '@interbubble/http/fetch';
import { accessLog } from './access-log.js';
import { jwt } from './jwt.js';
import { limits } from './limits.js';

export const rateLimit = toFetch(limits);
export const requireToken = toFetch(jwt);
export const logRequests = toFetch(accessLog);
