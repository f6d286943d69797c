// The standard normal distribution, to about 15 digits even in the far tails. The referee shares it.

const LOG_SQRT_2PI = 0.9189385332046728;
const SQRT_2PI = 2.5066282746310007;

/** Nearer to 0 than this a series serves, and from here on a continued fraction. */
const TAIL_START = 0.6;
/** The mass of the tail that starts there. */
const TAIL_MASS = 0.27425;
/** Newton's method doubles the digits at each step, and has them all in fewer than these. */
const NEWTON_STEPS = 8;

export function normalCdf(x: number): number {
  if (Math.abs(x) < TAIL_START) return 0.5 + density(x) * centreOverDensity(x);
  // No float is as small as the tail beyond 40.
  const distance = Math.min(Math.abs(x), 40);
  const tail = density(distance) * tailOverDensity(distance);
  return x < 0 ? tail : 1 - tail;
}

/** Give it the smaller tail: as a float, a probability near 1 has lost most of it. */
export function normalQuantile(probability: number): number {
  if (probability > 0.5) return -normalQuantile(1 - probability);
  if (probability === 0) return -Infinity;
  if (probability > TAIL_MASS) {
    return newton(0, (x) => (probability - 0.5) / density(x) - centreOverDensity(x));
  }
  // In logarithms nothing underflows, and the steps close in from a start that is too far out.
  const logTail = Math.log(probability);
  return -newton(Math.sqrt(-2 * logTail), (x) => {
    const ratio = tailOverDensity(x);
    return (-logTail - (x * x) / 2 - LOG_SQRT_2PI + Math.log(ratio)) * ratio;
  });
}

function newton(start: number, stepFrom: (x: number) => number): number {
  let x = start;
  for (let step = 0; step < NEWTON_STEPS; step++) x += stepFrom(x);
  return x;
}

/** x is split so that its square loses nothing, since exp would magnify the loss. */
function density(x: number): number {
  const head = Math.trunc(x * 16) / 16;
  return (Math.exp((-head * head) / 2) * Math.exp((-(x - head) * (x + head)) / 2)) / SQRT_2PI;
}

/** The mass from 0 to x, over the density at x: x + x³/3 + x⁵/(3·5) + … */
function centreOverDensity(x: number): number {
  let sum = 1;
  for (let odd = 31; odd > 1; odd -= 2) sum = 1 + (sum * x * x) / odd;
  return x * sum;
}

/** The mass beyond x, over the density at x: 1/(x + 1/(x + 2/(x + 3/(x + …)))) */
function tailOverDensity(x: number): number {
  let denominator = x;
  // Cut off after n terms, it is wrong by about exp(−2x√n).
  for (let n = Math.ceil(400 / (x * x)) + 20; n > 0; n--) denominator = x + n / denominator;
  return 1 / denominator;
}
