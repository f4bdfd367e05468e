import { toFastify } from '@interbubble/http/fastify';
import { accessLog } from './access-log.js';
import { jwt } from './jwt.js';
import { limits } from './limits.js';

export const rateLimit = toFastify(limits);
export const requireToken = toFastify(jwt);
export const logRequests = toFastify(accessLog);
