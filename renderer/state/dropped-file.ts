import { useEffect } from 'react';
import { create } from 'zustand';
import type { PickedFile } from '../service/client.ts';

type Taker = (file: PickedFile) => void;

/** The open dialog that is waiting for a file, if there is one. A file dropped anywhere on the window goes to it. */
export const useFileTaker = create<{ take?: Taker }>(() => ({}));

export function useDroppedFile(take: Taker): void {
  useEffect(() => {
    useFileTaker.setState({ take });
    return () => useFileTaker.setState({ take: undefined });
  }, [take]);
}
