import { token, value } from '@interbubble/core';

const Port = token<number>();

value(Port, 8080);
