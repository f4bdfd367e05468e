import { toExpress } from '@interbubble/http/express';
import { accessLog } from './access-log.js';
import { jwt } from './jwt.js';
import { limits } from './limits.js';

export const rateLimit = toExpress(limits);
export const requireToken = toExpress(jwt);
export const logRequests = toExpress(accessLog);
