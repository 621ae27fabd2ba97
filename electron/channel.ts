/** The one channel, from the main process to the page. Nothing travels the other way. */
export const MENU_CHANNEL = 'hopline:menu-command';
