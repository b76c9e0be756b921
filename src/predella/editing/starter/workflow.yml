name: Site
on:
  pull_request:
  push:
    branches: [main]
  workflow_dispatch:
permissions:
  contents: read

env:
  # Each build continues from the published site's ledger, and from its copy on the branch
  # ledger-copy. If base_url does not serve the site and a build stops for that, write here:
  #   first-publication   if the site was never published
  #   ledger-copy         if it was
  LEDGER_FROM: base_url

jobs:
  check:
    if: github.event_name == 'pull_request'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 1
          lfs: true
          persist-credentials: false
      - run: sh .ci/ledger.sh fetch
        env:
          LEDGER_TOKEN: ${{ github.token }} # in this job it can only read
      - uses: actions/setup-python@v6
        with: {python-version: "3.12", cache: pip}
      - uses: actions/cache/restore@v5
        with:
          path: .predella/cache
          key: predella-${{ github.sha }}
          restore-keys: predella-
      - run: pip install -r requirements.txt
      - run: predella check --format github --previous "$LEDGER_FROM" --previous ledger-copy

  deploy:
    if: github.event_name != 'pull_request' && github.ref == 'refs/heads/main'
    runs-on: ubuntu-latest
    concurrency: deploy # one at a time, as each continues from the last
    permissions:
      contents: write # for the branch ledger-copy
# HOST'S SETTINGS
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 1
          lfs: true
          persist-credentials: false
      - run: sh .ci/ledger.sh fetch
        env:
          LEDGER_TOKEN: ${{ github.token }}
      - uses: actions/setup-python@v6
        with: {python-version: "3.12", cache: pip}
      - uses: actions/cache@v5
        with:
          path: .predella/cache
          key: predella-${{ github.sha }}
          restore-keys: predella-
      - run: pip install -r requirements.txt
      - run: predella build --previous "$LEDGER_FROM" --previous ledger-copy
# HOST'S STEPS
      - run: sh .ci/ledger.sh save site
        env:
          LEDGER_TOKEN: ${{ github.token }}
