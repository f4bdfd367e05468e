// Why a container, or a child of the host, cannot be used. Each text follows the place that it speaks of.
import { prose } from './prose.js';

const NEW_CHILD = 'Make a new child of it for each scope.';

export const isTheHost = prose(
  ' is the host itself, which all scopes share.\nPass a new scope or child of it.',
);

export const isLinked = prose(
  ` is linked to another scope that is still open, and could not tell the two apart.\n${NEW_CHILD}`,
);

export const keepsInstances = prose(
  ` keeps instances that may hold the services of the scope that it was linked to before.\n${NEW_CHILD}`,
);

export const cannotAttach = prose(
  ' needs an adapter with register().\nPass one, or read the imports from the first argument of container().',
);

export const isNotAttached = prose(
  ' is not the container that was attached.\nReturn what attach() gave.',
);
