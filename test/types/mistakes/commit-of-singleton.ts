import { defineModule, factory } from '@interbubble/core';

defineModule({ name: 'storage', services: [factory('tx', [], () => ({}), { commit() {} })] });
