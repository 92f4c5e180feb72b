name: Release

on:
  push:
    branches: [main]

concurrency: release

permissions:
  contents: write
  pull-requests: write

jobs:
  release:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      # This builds the packages too.
      - run: npm test
      # Changesets publishes through pnpm, which rewrites the workspace: and catalog: versions.
      - uses: changesets/action@v1
        with:
          version: npx --yes pnpm@12.29.0 exec changeset version
          publish: npx --yes pnpm@12.29.0 exec changeset publish
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
