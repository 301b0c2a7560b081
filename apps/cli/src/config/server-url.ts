export const PERCENT_ENCODING_ADVICE =
  'In a user name or password, use percent-encoding: %2F for /, %23 for #, %3F for ? and %40 for @';

/** Postgres allows it, and its driver does not decode `%40` there. */
function isDatabaseNameWithAt({ protocol, username, host, pathname }: URL): boolean {
  const mayBeUserAndPassword = username === '' && host.includes(':');

  return protocol.startsWith('postgres') && !mayBeUserAndPassword && /^\/[^/:]+$/.test(pathname);
}

/**
 * A `/`, `?` or `#` ends a URL's host, so `redis://app:12/ab@cache` parses, as port 12 of `app`.
 * What gives it away is an `@` further on, where none belongs.
 */
export function hasSpiltPassword(text: string): boolean {
  const url = new URL(text);
  const isSetting = (part: string): boolean => /^[\w.-]+=/.test(part);

  return (
    url.hash.includes('@') ||
    url.search
      .slice(1)
      .split('&')
      .some((part) => part.includes('@') && !isSetting(part)) ||
    (url.pathname.includes('@') && !isDatabaseNameWithAt(url)) ||
    // `app:` and then a slash. Nobody writes a host so.
    /^\w+:\/\/[^/?#@]*:[/?#].*@/.test(text)
  );
}
