import { toNest } from '@interbubble/nest';
import { accessLog } from './access-log.js';
import { jwt } from './jwt.js';
import { limits } from './limits.js';

export const LimitsModule = toNest(limits);
export const JwtModule = toNest(jwt);
export const AccessLogModule = toNest(accessLog);
