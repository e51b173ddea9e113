import './global/bind.generated.js';

// So that a declaration file can name every result.
export type { DeclaredOverload, JoinedOverloads, ReturnTypeFor } from './index.js';
