// Cucumber insists on a formatter. What a run prints is made from its verdicts instead.
export default { type: 'formatter', formatter: (): void => undefined };
