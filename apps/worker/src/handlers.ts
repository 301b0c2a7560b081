import type { Handler } from './handler.ts';

/** Every kind of job, and the code that runs it. */
export const HANDLERS: Handler[] = [];
