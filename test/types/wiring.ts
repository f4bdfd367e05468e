// Compiled, never run. Each @ts-expect-error marks something that must not compile.
import { fromAwilix } from '@interbubble/awilix';
import {
  alias,
  compose,
  construct,
  contribute,
  defineModule,
  extend,
  factory,
  mount,
  resource,
  token,
  value,
  type ServiceProvider,
} from '@interbubble/core';
import { fromInversify } from '@interbubble/inversify';
import { fromTsyringe } from '@interbubble/tsyringe';
import { createContainer } from 'awilix';
import { Container } from 'inversify';
import { Container as Container6 } from 'inversify6';
import { Container as Container7 } from 'inversify7';
import { container } from 'tsyringe';
import { expectTypeOf } from 'vitest';

interface Log {
  info(text: string): void;
}
interface FileLog extends Log {
  path: string;
}
class Smtp {
  constructor(
    readonly cache: Map<string, string>,
    readonly log: Log,
  ) {}
}
abstract class Clock {
  abstract now(): number;
}
const Log = token<Log>('log');
const FileLog = token<FileLog>('file-log');
const Port = token<number>('port');
const Maybe = token<number | undefined>('maybe');
const Mode = token<'on' | 'off'>('mode');
const Format = token<(n: number) => string>('format');
const Checks = token<readonly (() => boolean)[]>('checks');
const symbol = Symbol('cache');

const app = compose({ modules: [] });
expectTypeOf(app.get(Log)).toEqualTypeOf<Log>();
expectTypeOf(app.get(Maybe)).toEqualTypeOf<number | undefined>();
expectTypeOf(app.get(Smtp)).toEqualTypeOf<Smtp>();
expectTypeOf(app.get(Clock)).toEqualTypeOf<Clock>();
expectTypeOf(app.get('cache')).toBeUnknown();
expectTypeOf(app.get(symbol)).toBeUnknown();
expectTypeOf(app.createScope().getAsync(Port)).toEqualTypeOf<Promise<number>>();
// @ts-expect-error a number is no id
app.get(1);

factory('x', [Log, Smtp, Maybe, 'cache', symbol], (log, smtp, maybe, cache, other) => {
  expectTypeOf(log).toEqualTypeOf<Log>();
  expectTypeOf(smtp).toEqualTypeOf<Smtp>();
  expectTypeOf(maybe).toEqualTypeOf<number | undefined>();
  expectTypeOf(cache).toBeUnknown();
  expectTypeOf(other).toBeUnknown();
});
factory(Port, ['cache', Log, symbol], (cache: Map<string, string>, log, other) => {
  expectTypeOf(log).toEqualTypeOf<Log>();
  expectTypeOf(other).toBeUnknown();
  return cache.size;
});
factory(Mode, [], () => 'on');
factory('same', ['other'], (other) => other);
factory('effect', [], () => {});
factory(Maybe, [], () => undefined);
factory('list', [], () => ({ items: [1], open: true }), {
  dispose: (list) => {
    list.items.push(2);
    list.open = false;
  },
});
factory(Format, [], () => (n) => n.toFixed());
factory(Clock, [], () => ({ now: () => 1 }));
factory('pool', [], () => new Map<string, number>(), { dispose: (pool) => pool.clear() });
factory('pool', [Port], (port) => new Set([port]), { dispose: (pool) => pool.clear() });
// @ts-expect-error the wrong result
factory(Port, [], () => 'eighty');
// @ts-expect-error a promise is not awaited
factory(Port, [], async () => 80);
// @ts-expect-error the wrong parameter
factory('x', [Port], (port: string) => port);
// @ts-expect-error a parameter narrower than its token
factory('x', [Log], (log: FileLog) => log.path);
// @ts-expect-error it may be undefined
factory('x', [Maybe], (maybe: number) => maybe);
// @ts-expect-error more parameters than dependencies
factory('x', [Port], (port: number, host: string) => host + port);
// @ts-expect-error no such lifetime
factory('x', [], () => 1, { lifetime: 'request' });
// @ts-expect-error the disposer gets a number
factory(Port, [], () => 1, { dispose: (port: string) => port });

value(Mode, 'on');
value(Maybe, undefined);
value('anything', null);
// @ts-expect-error the wrong value
value(Port, '80');
// @ts-expect-error the wrong instance
value(Clock, {});

construct(Smtp, Smtp, ['cache', FileLog], { dispose: (smtp) => smtp.cache.clear() });
// @ts-expect-error the wrong dependency
construct(Smtp, Smtp, ['cache', Port]);
// @ts-expect-error too few dependencies
construct(Smtp, Smtp, ['cache']);
// @ts-expect-error the wrong class
construct(Log, Smtp, ['cache', Log]);
// @ts-expect-error an abstract class
construct(Clock, Clock, []);

resource(Mode, ['url', Port], async (url: string, port) => (url + port.toFixed() ? 'on' : 'off'));
resource('db', [], async () => new Map(), { dispose: (db) => db.clear() });
resource(Mode, [], async () => 'on');
extend(Mode, [], () => 'on');
resource(Port, [Mode], async (mode) => mode.length, {
  lifetime: 'scoped',
  dispose: (port) => port.toFixed(),
});
// @ts-expect-error the wrong result
resource(Port, [], async () => 'eighty');
// @ts-expect-error a resource is never transient
resource(Port, [], async () => 80, { lifetime: 'transient' });

alias(Log, FileLog);
alias(Log, 'log');
// @ts-expect-error a Log is no FileLog
alias(FileLog, Log);

extend(Port, [Mode], (port, mode) => port + mode.length);
extend('text', [Port], (text: string, port) => text + port.toFixed());
// @ts-expect-error the wrong result
extend(Port, [], (port) => String(port));
// @ts-expect-error it must return the service
extend(Log, [], (log) => log.info('hello'));

contribute(Checks, [Port], (port) => () => port > 0);
contribute('anything', [], () => 1);
// @ts-expect-error the wrong item
contribute(Checks, [], () => true);
// @ts-expect-error not a list
contribute(Port, [], () => 1);

const module = defineModule({
  name: 'm',
  imports: [
    Port,
    Smtp,
    symbol,
    { id: FileLog, local: Log },
    { id: Port, local: Maybe, optional: true },
  ],
  exports: [
    { id: Log, local: FileLog, fallback: true },
    { id: Smtp, local: 'smtp', lifetime: 'scoped' },
  ],
  container: async (imports) => (imports.get(Port).toFixed(), fromInversify(new Container())),
});
expectTypeOf(module).toEqualTypeOf<ServiceProvider>();
// @ts-expect-error a misspelt key
defineModule({ name: 'm', export: [] });
// @ts-expect-error a misspelt key in an import
defineModule({ name: 'm', imports: [{ id: Port, optinal: true }] });
// @ts-expect-error the local name has another type
defineModule({ name: 'm', imports: [{ id: Log, local: FileLog }] });
// @ts-expect-error the local name has another type
defineModule({ name: 'm', exports: [{ id: Port, local: Mode }] });
// @ts-expect-error a container needs its adapter
defineModule({ name: 'm', container: () => createContainer() });

mount(module);
mount(module, {
  rename: [
    [Log, FileLog],
    [Port, 'port2'],
    ['a', Smtp],
  ],
});
// @ts-expect-error unrelated types
mount(module, { rename: [[Port, Log]] });
// @ts-expect-error the wrong override
compose({ modules: [module], overrides: [value(Port, 'eighty')] });
// @ts-expect-error a module factory that was not called
compose({ modules: [() => module] });
// @ts-expect-error a scope takes values and factories only
app.createScope({ values: [resource(Port, [], async () => 1)] });

for (const host of [
  fromInversify(new Container6()),
  fromInversify(new Container7()),
  fromAwilix(createContainer<{ port: number }>()),
  fromTsyringe(container),
]) {
  compose({ host, modules: [] });
}
// @ts-expect-error another container
fromInversify(createContainer());
