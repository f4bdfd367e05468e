// The compiler's checks of modules that build on each other.
import {
  compose,
  construct,
  defineModule,
  extend,
  factory,
  mount,
  token,
  value,
  type Callback,
  type Dependency,
} from '@interbubble/core';

const Url = token<string>()('url');
const Bus = token<{ lanes: number }>()('bus');
const Ride = token<number>()('ride');
const Walk = token<number>()('walk');

const bus = defineModule({
  name: 'bus',
  imports: [Url],
  exports: [Bus],
  services: [value(Bus, { lanes: 1 })],
});
const settings = defineModule({ name: 'settings', exports: [Url], services: [value(Url, 'here')] });
const ann = defineModule({
  name: 'ann',
  requires: [bus],
  imports: [Bus],
  exports: [Ride],
  services: [factory(Ride, [Bus], ({ lanes }) => lanes)],
});
const bob = defineModule({ name: 'bob', requires: [bus], imports: [Bus] });
const family = defineModule({ name: 'family', requires: [ann] });

compose({ modules: [settings, ann, bob] })
  .get(Bus)
  .lanes.toFixed();
compose({ modules: [settings, family] }).get(Bus);
compose({ modules: [settings, mount(ann, { rename: [[Ride, Walk]] })] }).get(Bus);
compose({
  modules: [
    ann,
    defineModule({ name: 'bus', exports: [Bus], services: [value(Bus, { lanes: 4 })] }),
  ],
});
// @ts-expect-error nothing supplies what the required module imports
compose({ modules: [family] });
// @ts-expect-error requiring a module does not make every id public
compose({ modules: [settings, ann] }).get(Walk);
// @ts-expect-error an id is no module
defineModule({ name: 'wrong', requires: [Bus] });

const tracing = defineModule({ name: 'tracing', services: [extend(Url, [], (url) => `${url}!`)] });
const host = { has: () => true, get: () => undefined as never };
compose({ host, hostExports: [{ id: Url, fallback: true }], modules: [tracing] });
// @ts-expect-error only a default can be extended
compose({ host, hostExports: [Url], modules: [tracing] });

compose({
  host,
  hostExports: [{ id: Url, forImporter: (url, { name }) => `${url}/${name.trim()}` }],
  modules: [bus],
});
const named = defineModule({
  name: 'named',
  exports: [{ id: Url, forImporter: (url, { name }) => `${url}/${name.trim()}` }],
  services: [value(Url, 'here')],
});
compose({ modules: [named, bus] });
// @ts-expect-error a module with forImporter is still checked
compose({ modules: [named, bus] }).get(Walk);

// The check for a forgotten dependency lets these pass.
factory(Ride, [Url], (url, extra?: number) => url.length + (extra ?? 0));
factory(Ride, [Url, Url], (...urls) => urls.length);
factory(Ride, [Url], Number);
construct(Map, Map, []);
export const forward = <const D extends readonly Dependency[]>(
  deps: D,
  create: Callback<D, number>,
) => factory(Ride, deps, create);
