/** Whether ASCII digits have a right Luhn checksum, in which every second one from the end counts double. */
export function hasLuhnChecksum(digits: string): boolean {
  const weighed = [...digits].reverse().map((digit, at) => Number(digit) * (at % 2 ? 2 : 1));
  return weighed.reduce((sum, value) => sum + (value > 9 ? value - 9 : value), 0) % 10 === 0;
}
