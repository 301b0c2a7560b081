import type { VNode } from 'preact';

/** Whoever tries the demo has no second phone that could reach it. */
export function Scan({ url }: { url: string }): VNode {
  return (
    <section class="demo-box" aria-label="The shopkeeper’s camera">
      <span class="demo-tag">Demo</span>
      <a href={url} target="_blank" rel="noreferrer">
        Open it as the shopkeeper
      </a>
      <small>Use a private window, or this browser is known as a staff device and flagged.</small>
    </section>
  );
}
