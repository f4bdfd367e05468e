// One line for each request, and a logger that knows its request, on pino.
import {
  defineLibrary,
  defineModule,
  factory,
  token,
  type RequestHook,
} from '@interbubble/contracts';
import { pino, type DestinationStream, type Level, type Logger } from 'pino';

export interface AccessLogOptions {
  readonly level?: Level;
  readonly stream?: DestinationStream;
}

const Options = token<AccessLogOptions | undefined>()('acme/access-log/options');
const Root = token<Logger>()('acme/access-log/root');
const RequestId = token<string>()('acme/access-log/request-id');
const Watch = token<RequestHook>()('acme/access-log/watch');
export const RequestLog = token<Logger>()('acme/access-log/logger');

const watching =
  (log: Logger, requestId: string): RequestHook =>
  ({ method, path, setHeader, onEnd }) => {
    const began = performance.now();
    setHeader('x-request-id', requestId);
    onEnd(({ status, error }) => {
      const line = {
        method,
        path,
        status,
        err: error,
        milliseconds: Math.round(performance.now() - began),
      };
      if (error ?? (status ?? 0) >= 500) log.error(line, 'request errored');
      else log.info(line, status === undefined ? 'request aborted' : 'request completed');
    });
  };

const scoped = { lifetime: 'scoped' } as const;

export const accessLog = defineLibrary({
  module: defineModule({
    name: 'acme/access-log',
    imports: [Options],
    exports: [RequestLog, Watch],
    services: [
      factory(Root, [Options], (options) =>
        pino({ level: options?.level ?? 'info' }, options?.stream),
      ),
      factory(RequestId, [], () => crypto.randomUUID(), scoped),
      factory(
        RequestLog,
        [Root, RequestId],
        (root, requestId) => root.child({ requestId }),
        scoped,
      ),
      factory(Watch, [RequestLog, RequestId], watching, scoped),
    ],
  }),
  options: { id: Options },
  expose: { logger: RequestLog },
  onRequest: Watch,
});
