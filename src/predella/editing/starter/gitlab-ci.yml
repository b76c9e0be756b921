variables:
  GIT_DEPTH: "1"
  # Each build continues from the published site's ledger, and from its copy on the branch
  # ledger-copy. If base_url does not serve the site and a build stops for that, write here:
  #   first-publication   if the site was never published
  #   ledger-copy         if it was, as long as the pages are private
  # To write the copy, LEDGER_TOKEN must be a protected, masked CI/CD variable that holds a token
  # with the scope write_repository. Those two values need it.
  LEDGER_FROM: base_url

default:
  image: python:3.12

.predella:
  cache:
    key: predella
    paths: [.predella/cache]
  before_script:
# WHOLE HISTORY
    - sh .ci/ledger.sh fetch
    - pip install -r requirements.txt

check:
  extends: .predella
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
  script:
    - predella check --previous "$LEDGER_FROM" --previous ledger-copy

pages:
  extends: .predella
  stage: deploy
  resource_group: pages # one at a time, as each continues from the last
  rules:
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  script:
    - predella build --out public --previous "$LEDGER_FROM" --previous ledger-copy
    # Where the site cannot be read, the copy is its only memory: nothing is published without it.
    - |
      case "$LEDGER_FROM" in first-publication | ledger-copy)
        sh .ci/ledger.sh save public "$CI_PROJECT_URL.git"
      esac
  artifacts:
    paths: [public]

# GitLab publishes after the job above has ended, so this one waits until it has.
copy-ledger:
  stage: .post
  resource_group: pages # set its process mode to oldest_first, so that no build comes between
  rules:
    - if: $LEDGER_FROM == "first-publication" || $LEDGER_FROM == "ledger-copy"
      when: never
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  allow_failure: true # without LEDGER_TOKEN this is a warning: the site is the only memory
  script:
    - sh .ci/ledger.sh wait public "$CI_PAGES_URL"
    - sh .ci/ledger.sh save public "$CI_PROJECT_URL.git"
