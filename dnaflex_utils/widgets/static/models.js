// The package's models, for one sequence of codes. Browser tests hold these to the Python.
import { unpack } from "./shell.js";

/** In the gauge, ½ Σ J δS δS is the sum of J over the pairs of bases that are present. */
export function pairModel({ mean, J: packed }) {
  const J = unpack(packed);
  return (codes) => {
    let total = mean;
    for (let i = 0; i < codes.length; i++) {
      const row = (4 * i + codes[i]) * 4 * codes.length;
      for (let j = 0; j < i; j++) total += J[row + 4 * j + codes[j]];
    }
    return total;
  };
}
