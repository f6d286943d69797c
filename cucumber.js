// For plain `npx cucumber-js` and editors: the reference engine under the `spec` rules.
// Only `prim run` gives verdicts, and refuses the mistakes that Cucumber passes over.
export default {
  import: ['register.js', 'src/run/plain-cucumber.ts'],
  tags: 'not @except:spec and (@rules:spec or not (@rules:spec-2023 or @rules:vega-0.79))',
};
