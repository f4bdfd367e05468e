import { compose, type ContainerInterface } from '@interbubble/core';
import { Cache, mail } from './vendors.js';

declare const host: ContainerInterface;
compose({ host, hostExports: [Cache], modules: [mail] });
