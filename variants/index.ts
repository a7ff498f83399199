/** The public library. Whatever is exported here must keep working in every later release. */
export { type BooleanForest, createBooleanForest, type Diagram } from './boolean/diagram.ts';
export { StoreFullError } from './kernel/node-store.ts';
