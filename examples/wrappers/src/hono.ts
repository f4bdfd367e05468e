import { toHono } from '@interbubble/http/hono';
import { accessLog } from './access-log.js';
import { jwt } from './jwt.js';
import { limits } from './limits.js';

export const rateLimit = toHono(limits);
export const requireToken = toHono(jwt);
export const logRequests = toHono(accessLog);
