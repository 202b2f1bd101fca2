import { create } from 'zustand';

/** Whether the service failed to answer the last request. Only a browser can lose it. */
export const useConnection = create(() => ({ isLost: false }));
