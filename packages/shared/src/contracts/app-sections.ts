/** The first segment of every page's path. The API and the service worker answer these with the app. */
export const APP_SECTIONS = ['sign-in', 'today', 'stores', 'reminders', 'account', 'console'];
