# Copy this to .github/workflows/price-monitoring.yml. It expects prim-conformance among the
# devDependencies of your package.json, and a list of known failures, which may be empty.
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
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - run: npm ci

      - name: Build the adapter
        run: make adapter # Replace with your own build.

      - name: Run the acceptance suite
        run: npx --no-install prim run --driver ./adapter --known-failures known-failures.txt

      - name: Write the job summary
        if: ${{ !cancelled() && hashFiles('reports/criteria.md') != '' }}
        run: cat reports/criteria.md >> "$GITHUB_STEP_SUMMARY"

      - name: Keep junit.xml and the other reports
        if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with:
          name: price-monitoring-reports
          path: reports/
