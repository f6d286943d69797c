# The gate, as prim.config.json sets it up. With no driver there, it tests only the reference.
# It expects prim-conformance among the devDependencies of package.json.
name: Price monitoring

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  conformance:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          cache: npm
      - run: npm ci

      # Build your driver here. If it is a service, start it in the background: the run waits for it.

      - name: Run the acceptance suite
        run: npx --no-install prim run

      - name: Write the job summary
        if: ${{ !cancelled() && hashFiles('reports/criteria.md') != '' }}
        run: cat reports/criteria.md >> "$GITHUB_STEP_SUMMARY"

      - name: Keep junit.xml and the other reports
        if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with:
          name: price-monitoring-reports
          path: reports/
