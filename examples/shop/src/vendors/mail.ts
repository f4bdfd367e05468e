// A vendor on tsyringe.
import 'reflect-metadata';
import { defineModule, extend, token } from '@interbubble/contracts';
import { fromTsyringe } from '@interbubble/tsyringe';
import { LRUCache } from 'lru-cache';
import nunjucks, { type Environment, type Template } from 'nunjucks';
import { container, inject, singleton } from 'tsyringe';
import { Logger } from './logger.js';
import { Templates } from './templates.js';

export const Sender = token<string>()('pigeon/sender');
export const Mailer = token<TemplateMailer>()('pigeon/mailer');

@singleton()
export class TemplateMailer {
  constructor(
    @inject('cache') readonly cache: LRUCache<string, Template>,
    @inject(Sender) private readonly sender: string,
    @inject(Templates) private readonly engine: Environment,
    @inject(Logger) private readonly logger: Logger,
  ) {}

  /** Returns the message. A real mailer would send it. */
  write(to: string, source: string, data: object): string {
    const template = this.cache.get(source) ?? nunjucks.compile(source, this.engine);
    this.cache.set(source, template);
    this.logger.debug({ to }, 'mail written');
    return `From: ${this.sender}\nTo: ${to}\n\n${template.render({ to, ...data })}`;
  }
}

export const mail = defineModule({
  name: 'pigeon/mail',
  imports: [Logger, Sender, Templates],
  exports: [{ id: Mailer, local: TemplateMailer }],
  services: [
    extend(Templates, [], (engine) =>
      engine.addFilter('mailbox', (address: string) => address.split('@')[0]),
    ),
  ],
  container: () =>
    fromTsyringe(
      container.createChildContainer().registerInstance('cache', new LRUCache({ max: 10 })),
    ),
});
