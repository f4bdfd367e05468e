// A vendor that uses no container.
import { defineModule, factory, token } from '@interbubble/contracts';
import nunjucks, { type Environment } from 'nunjucks';

export const Templates = token<Environment>()('plume/templates');

export const templates = defineModule({
  name: 'plume/templates',
  exports: [Templates],
  // Mail is plain text, so nothing is escaped.
  services: [
    factory(
      Templates,
      [],
      () => new nunjucks.Environment([], { autoescape: false, trimBlocks: true }),
    ),
  ],
});
