variables:
  GIT_DEPTH: "0" # the history gives the change feed and the tombstones

default:
  image: python:3.12
  cache:
    key: predella
    paths: [.predella/cache]
  before_script:
    - git fetch origin "$CI_DEFAULT_BRANCH"
    - pip install -r requirements.txt

check:
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
  script:
    - predella check

pages:
  rules:
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  script:
    - predella build --out public
  artifacts:
    paths: [public]
