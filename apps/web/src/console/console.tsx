import type { VNode } from 'preact';
import { Routes } from '../shell/router.tsx';

/** The screens of managers, support and admins. */
export function Console(): VNode {
  return <Routes table={{}} />;
}
