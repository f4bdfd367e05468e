import { factory, token } from '@interbubble/core';

const Host = token<string>()('host');

factory('url', [Host], (host, port) => `${host}:${port}`);
