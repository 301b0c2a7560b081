import type { EnvReader } from './env.ts';

/** The web app works only at the root of a host. The API also works behind a proxy's path. */
export function readPublicUrlVariable(read: EnvReader): string | null {
  const url = read.url('PUBLIC_URL');
  const allowsPath = read.oneOf('PUBLIC_URL_ALLOW_PATH', ['true', 'false']) === 'true';
  if (url === null) return null;

  if (/[?#]/.test(url)) {
    read.mistakes.push('PUBLIC_URL must have no ? or #, because links are made by adding to it.');
  } else if (new URL(url).pathname !== '/' && !allowsPath) {
    read.mistakes.push(
      'PUBLIC_URL must have no path, because the web app would be a blank page there. Give ' +
        'Fieldproof a host name of its own, or set PUBLIC_URL_ALLOW_PATH=true to use the API alone.',
    );
  }

  return url;
}
