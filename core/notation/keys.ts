import { group } from 'd3-array';

/** Makes `A1` and `a1`, `7` and `007` and `7.0`, and composed and decomposed letters the same. */
export function looseKey(text: string): string {
  const key = text.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').trim();
  return /^\d{1,15}(?:\.0+)?$/.test(key) ? String(Number(key)) : key;
}

/** Groups items under their loose keys. */
export function byLooseKey<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  return group(items, (item) => looseKey(keyOf(item)));
}
