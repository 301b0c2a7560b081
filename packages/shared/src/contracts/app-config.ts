import { type Static, Type } from 'typebox';
import { ChannelName } from './messages.ts';
import { Nullable } from './primitives.ts';

export const MapTiles = Type.Object({
  url: Type.String({ description: 'A template with `{z}`, `{x}` and `{y}`.' }),
  attribution: Type.String({ description: 'Plain text, shown on every map.' }),
});
export type MapTiles = Static<typeof MapTiles>;

/** What the web app must know before anyone has signed in. */
export const AppConfig = Type.Object({
  mapTiles: Nullable(MapTiles),
  vapidPublicKey: Type.String({ description: 'The `applicationServerKey` for Web Push.' }),
  demo: Type.Boolean(),
  smsAvailable: Type.Boolean({ description: 'Whether an SMS provider is set up.' }),
  codeChannels: Type.Array(ChannelName, {
    description: 'By which a store can be sent a code, in order.',
  }),
});
export type AppConfig = Static<typeof AppConfig>;
