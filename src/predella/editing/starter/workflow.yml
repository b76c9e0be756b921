name: Site
on:
  pull_request:
  push:
    branches: [main]
  workflow_dispatch:
permissions:
  contents: read

jobs:
  check:
    if: github.event_name == 'pull_request'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # the history tells which addresses are published
          lfs: true
          persist-credentials: false
      - uses: actions/setup-python@v5
        with: {python-version: "3.12", cache: pip}
      - uses: actions/cache/restore@v4
        with:
          path: .predella/cache
          key: predella-${{ github.sha }}
          restore-keys: predella-
      - run: pip install -r requirements.txt
      - run: predella check --format github

  deploy:
    if: github.event_name != 'pull_request' && github.ref == 'refs/heads/main'
    runs-on: ubuntu-latest
    concurrency: deploy
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # the history gives the change feed and the tombstones
          lfs: true
          persist-credentials: false
      - uses: actions/setup-python@v5
        with: {python-version: "3.12", cache: pip}
      - uses: actions/cache@v4
        with:
          path: .predella/cache
          key: predella-${{ github.sha }}
          restore-keys: predella-
      - run: pip install -r requirements.txt
      - run: predella build
