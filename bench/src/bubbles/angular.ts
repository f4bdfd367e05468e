import '@angular/compiler';
import {
  createEnvironmentInjector,
  enableProdMode,
  Injector,
  type EnvironmentInjector,
  type Provider,
} from '@angular/core';
import { fromAngular } from '@interbubble/angular';
import { CHAIN, IDS, TOP } from './classes.js';
import { builtThrough, lifeThrough, type Pair } from './pair.js';

enableProdMode();
const providers = CHAIN.map((useClass, index) => ({
  provide: IDS[index],
  useClass,
  deps: IDS.slice(0, index).slice(-1),
})) as Provider[];

const open = (): EnvironmentInjector =>
  createEnvironmentInjector(providers, Injector.NULL as EnvironmentInjector);

export const pairs: Record<string, Pair> = {
  'built service': {
    alone() {
      const injector = open();
      return () => injector.get(TOP as never);
    },
    bubble: () => builtThrough(fromAngular(providers)),
  },
  'open, build 10, close': {
    alone: () => () => {
      const injector = open();
      const top: unknown = injector.get(TOP as never);
      injector.destroy();
      return top;
    },
    bubble: () => lifeThrough(fromAngular(providers)),
  },
};
