/** The wanted scenarios that do not pass on this engine. */
export async function failuresOf(bed, driver, isWanted) {
  return (await bed.resultsOf(driver, isWanted)).filter(({ outcome }) => outcome !== 'passed');
}
