/** Numbers from 0 to 1 by the Park-Miller generator, from a fixed seed. */
export function randomSequence(): () => number {
  const modulus = 2 ** 31 - 1;
  let state = 1;
  return () => (state = (state * 48271) % modulus) / modulus;
}
