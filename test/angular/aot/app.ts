// An Angular app with modules at its root and in a lazy route, one of them a bubble on Angular.
import { Component, inject, Injectable, InjectionToken } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, RouterLink, RouterOutlet } from '@angular/router';
import { angularId, angularToken, fromAngular, provideInterbubble } from '@interbubble/angular';
import { defineModule, resource, token } from '@interbubble/core';

const NAME = new InjectionToken<string>('name');
const Db = token<string>()('db');
const Orders = token<string>()('orders');
const later = (text: string) => new Promise<string>((done) => setTimeout(done, 50, text));
const note = (text: string) => () => (document.title += ` ${text}`);

@Injectable({ providedIn: 'root' })
export class Cache {
  ngOnDestroy = note('cache');
}

@Injectable({ providedIn: 'root' })
export class Greeter {
  readonly cache = inject(Cache);
  readonly text = `Hello ${inject(NAME)}, from ${inject(angularToken(Db))}`;
  ngOnDestroy = note('greeter');
}

const database = defineModule({
  name: 'database',
  exports: [Db],
  services: [resource(Db, [], () => later('the database'), { dispose: note('db') })],
});
const greeting = defineModule({
  name: 'greeting',
  imports: [angularId(NAME), Db],
  exports: [Greeter],
  container: fromAngular([]),
});
const orders = defineModule({
  name: 'orders',
  imports: [Db],
  exports: [Orders],
  services: [resource(Orders, [Db], (db) => later(`Orders in ${db}`), { dispose: note('orders') })],
});

@Component({ selector: 'app-orders', template: '<p>{{ orders }}</p>' })
export class OrdersPage {
  readonly orders: string = inject(angularToken(Orders));
}

@Component({
  selector: 'app-root',
  imports: [RouterLink, RouterOutlet],
  template:
    '<h1>{{ greeter.text }}; private: {{ isPrivate }}</h1><a routerLink="orders">Orders</a><router-outlet />',
})
export class Root {
  readonly greeter = inject(Greeter);
  readonly isPrivate = this.greeter.cache !== inject(Cache);
}

const ordersRoute = {
  path: '',
  providers: [provideInterbubble({ modules: [orders] })],
  component: OrdersPage,
};
const application = await bootstrapApplication(Root, {
  providers: [
    { provide: NAME, useValue: 'Ann' },
    provideInterbubble({ modules: [database, greeting] }),
    provideRouter([{ path: 'orders', loadChildren: async () => [ordersRoute] }]),
  ],
});
document.onkeydown = () => application.destroy();
