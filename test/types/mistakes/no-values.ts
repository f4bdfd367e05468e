import { compose, defineModule, factory, token } from '@interbubble/core';
import { withScope } from '@interbubble/http/fetch';

const User = token<string>()('user');
const Cart = token<string[]>()('cart');
const shop = defineModule({
  name: 'shop',
  imports: [User],
  exports: [Cart],
  services: [factory(Cart, [User], (user) => [user], { lifetime: 'scoped' })],
});
const app = compose({ modules: [shop], scopeValues: [User] });
withScope({ app }, () => new Response());
