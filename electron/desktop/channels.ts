export const CHANNELS = {
  request: 'tautline:request',
  progress: 'tautline:progress',
  listening: 'tautline:listening',
  menuState: 'tautline:menu-state',
  command: 'tautline:command',
};
