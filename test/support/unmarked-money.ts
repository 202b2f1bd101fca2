/** The amounts of euros in a text that have no ≈ before them, each once. Nought is never an estimate's alone. */
export function unmarkedMoney(text: string): string[] {
  const amounts = text.match(/(≈\s?)?[-+]?€\d+(,\d{3})*(\.\d+)?[kKM]?/g) ?? [];
  return [...new Set(amounts.filter((amount) => !amount.startsWith('≈') && !/€0$/.test(amount)))];
}
